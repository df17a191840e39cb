package struct.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import struct.ui.document.OpenDocument;
import struct.ui.document.Positions;

/** The server's folding ranges. A fold that is still wanted is left alone, so it stays folded. */
public final class Folds extends ViewerFeature {
    @Override
    void refresh(ITextViewer viewer, OpenDocument document) {
        document.ask(
                server -> server.getTextDocumentService().foldingRange(new FoldingRangeRequestParams(document.id())),
                answer -> {
                    if (viewer instanceof ProjectionViewer folding && folding.getProjectionAnnotationModel() != null) {
                        answer.ifPresent(ranges -> update(folding.getProjectionAnnotationModel(), document, ranges));
                    }
                });
    }

    private static void update(ProjectionAnnotationModel model, OpenDocument document, List<FoldingRange> ranges) {
        Set<Position> wanted =
                ranges.stream().map(range -> lines(document.text(), range)).collect(Collectors.toSet());
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }

    private static Position lines(IDocument document, FoldingRange range) {
        int start = Positions.line(document, range.getStartLine()).getOffset();
        return new Position(
                start, Positions.line(document, range.getEndLine() + 1).getOffset() - start);
    }
}
