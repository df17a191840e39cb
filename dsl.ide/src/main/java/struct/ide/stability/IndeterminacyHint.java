package struct.ide.stability;

import struct.dsl.Diagnostic;
import struct.dsl.Severity;
import struct.solver.internal.stability.Count;
import struct.solver.internal.stability.Redundancy;
import struct.solver.results.Stability;

/** The hint that every stable model gets. */
final class IndeterminacyHint {
    static final String CODE = "indeterminacy";

    private IndeterminacyHint() {}

    static Diagnostic of(Phrases phrases) {
        return new Diagnostic(Severity.INFO, CODE, phrases.structureSpan(), message(phrases));
    }

    private static String message(Phrases phrases) {
        if (phrases.structure.nodes().isEmpty()) {
            return "The model has no nodes yet.";
        }
        Stability stability = phrases.analysis.stability();
        Redundancy redundancy = phrases.diagnosis().redundancy();
        int degree = stability.staticDegree();
        int internal = redundancy.internalDegree();
        String statics = degree == 0
                ? "Stable and statically determinate"
                : "Stable and statically indeterminate to degree " + degree + " (" + (degree - internal) + " external, "
                        + internal + " internal)";
        return statics + ": " + formula(redundancy.count()) + ". Kinematic degree " + stability.kinematicDegree() + ".";
    }

    /** Such as {@code m + r − 2j = 10 + 4 − 12 = 2}. */
    static String formula(Count count) {
        StringBuilder symbols = new StringBuilder();
        StringBuilder numbers = new StringBuilder();
        for (Count.Term term : count.terms()) {
            int factor = Math.abs(term.factor());
            if (!symbols.isEmpty()) {
                symbols.append(term.factor() < 0 ? " − " : " + ");
                numbers.append((term.factor() < 0) == (term.number() >= 0) ? " − " : " + ");
            }
            symbols.append(factor == 1 ? "" : factor).append(term.symbol());
            numbers.append(Math.abs(term.value()));
        }
        return symbols + " = " + numbers + " = " + count.total();
    }
}
