package struct.ui.document;

import org.eclipse.core.filebuffers.IDocumentSetupParticipant;
import org.eclipse.jface.text.IDocument;

/** Loading this class starts the bundle, just before Eclipse announces the first buffer of a .struct file. */
public final class PluginStarter implements IDocumentSetupParticipant {
    @Override
    public void setup(IDocument document) {}
}
