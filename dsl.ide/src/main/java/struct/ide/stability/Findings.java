package struct.ide.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import struct.dsl.Diagnostic;
import struct.dsl.Program;
import struct.dsl.Severity;
import struct.dsl.Span;
import struct.solver.Analysis;
import struct.solver.results.Problem;
import struct.solver.results.Stability;

/** Puts what the solver found into words, at its place in the text. */
public final class Findings {
    private Findings() {}

    public static List<Diagnostic> of(Program program, Analysis analysis) {
        Span span = program.sourceMap().structure().orElseThrow().name();
        Stability stability = analysis.stability();
        List<Diagnostic> found = new ArrayList<>();
        if (stability.isStable()) {
            String message = "Stable, and statically indeterminate to degree " + stability.staticDegree() + ".";
            found.add(new Diagnostic(Severity.INFO, "indeterminacy", span, message));
        } else {
            String nodes = stability.movingNodes().stream()
                    .map(node -> analysis.structure().nodes().get(node).name())
                    .collect(Collectors.joining(", "));
            Severity severity = analysis.solution().isPresent() ? Severity.WARNING : Severity.ERROR;
            found.add(new Diagnostic(severity, "mechanism", span, "Unstable: " + nodes + " can move. K is singular."));
        }
        for (Problem problem : analysis.problems()) {
            if (!(problem instanceof Problem.Unstable)) {
                found.add(
                        problem.isError()
                                ? new Diagnostic(Severity.ERROR, "unsolvable", span, problem.toString())
                                : new Diagnostic(Severity.WARNING, "ill-conditioned", span, problem.toString()));
            }
        }
        return found;
    }
}
