package struct.ide.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import struct.dsl.Spelling;
import struct.solver.model.Combination;
import struct.solver.model.Envelope;
import struct.solver.model.LoadCase;
import struct.solver.model.Structure;

/** The names by which results can be chosen. */
public final class Cases {
    private static final int LISTED = 12;

    private Cases() {}

    /** The cases, then the combinations, then the envelopes. */
    public static List<String> names(Structure structure) {
        List<String> names = new ArrayList<>();
        for (LoadCase loadCase : structure.cases()) {
            names.add(loadCase.name());
        }
        for (Combination combination : structure.combinations()) {
            names.add(combination.name());
        }
        for (Envelope envelope : structure.envelopes()) {
            names.add(envelope.name());
        }
        return names;
    }

    /** The chosen name alone, or else all of them. */
    public static List<String> names(Structure structure, Optional<String> chosen) {
        return chosen.isPresent() ? List.of(chosen.get()) : names(structure);
    }

    public static boolean isEnvelope(Structure structure, String name) {
        for (Envelope envelope : structure.envelopes()) {
            if (envelope.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** The word that declares a name: case, combination or envelope. */
    public static String sort(Structure structure, String name) {
        for (LoadCase loadCase : structure.cases()) {
            if (loadCase.name().equals(name)) {
                return "case";
            }
        }
        return isEnvelope(structure, name) ? "envelope" : "combination";
    }

    /** Says that a name is none of them, and what there is instead. */
    public static String unknown(Structure structure, String name) {
        List<String> names = names(structure);
        String list = String.join(", ", names.subList(0, Math.min(LISTED, names.size())))
                + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
        return "There is no case '" + name + "'. "
                + Spelling.nearest(name, names)
                        .map(near -> "Did you mean '" + near + "'?")
                        .orElse("The model has " + list + ".");
    }
}
