package struct.ide.stability;

import java.util.List;
import struct.dsl.Diagnostic;
import struct.dsl.Severity;
import struct.solver.internal.stability.Fault;

/** The warning on a supported node that a member passes by. The model stands, but it is not the one that was meant. */
final class NotJoined {
    static final String CODE = "not-joined";

    private static final int MOST = 5;

    private NotJoined() {}

    static List<Mechanisms.Report> reports(Phrases phrases) {
        return phrases.diagnosis().bypassedNodes().stream()
                .limit(MOST)
                .map(fault -> new Mechanisms.Report(warning(phrases, fault), fault))
                .toList();
    }

    private static Diagnostic warning(Phrases phrases, Fault fault) {
        FaultPlaces places = new FaultPlaces(phrases, fault);
        String message =
                Phrases.capital(new FaultWords(phrases, fault, false).reason().orElseThrow())
                        + ", so a support or a load there does not reach the structure.";
        return new Diagnostic(Severity.WARNING, CODE, places.culprit(), message).withRelated(places.related());
    }
}
