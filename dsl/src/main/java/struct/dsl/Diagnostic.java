package struct.dsl;

import java.util.List;

/**
 * Something to say about a place in the text, whether the language or the solver found it.
 *
 * @param code stable, and the same in every front end
 * @param fixes best first
 * @param unnecessary whether an editor should fade the span
 */
public record Diagnostic(
        Severity severity,
        String code,
        Span span,
        String message,
        List<Related> related,
        List<Fix> fixes,
        boolean unnecessary) {

    /** Another place that has a part in it. */
    public record Related(Span span, String message) {}

    public Diagnostic {
        related = List.copyOf(related);
        fixes = List.copyOf(fixes);
    }

    public Diagnostic(Severity severity, String code, Span span, String message) {
        this(severity, code, span, message, List.of(), List.of(), false);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Diagnostic withRelated(List<Related> places) {
        return new Diagnostic(severity, code, span, message, places, fixes, unnecessary);
    }

    public Diagnostic withFixes(List<Fix> cures) {
        return new Diagnostic(severity, code, span, message, related, cures, unnecessary);
    }
}
