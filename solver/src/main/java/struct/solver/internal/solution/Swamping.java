package struct.solver.internal.solution;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import struct.solver.model.Combination;
import struct.solver.model.Envelope;
import struct.solver.model.Structure;
import struct.solver.results.Problem;

/**
 * Finds loads whose effects are lost in the noise of far larger forces, such as those of a lack of fit in a very stiff
 * member. They may be computed well, but they would be shown as 0 and counted as ties.
 */
final class Swamping {
    /** A load, at this node and in this case, and the noise that it must stand out from. */
    record Level(String loadCase, int node, double load, double noise) {
        Level times(double factor) {
            return factor == 0 ? NONE : new Level(loadCase, node, load * Math.abs(factor), noise * Math.abs(factor));
        }

        Level with(Level other) {
            Level least = load <= other.load ? this : other;
            return new Level(least.loadCase, least.node, least.load, Math.max(noise, other.noise));
        }

        int digits() {
            return (int) Math.max(0, Math.min(15, Math.log10(load / noise)));
        }

        Problem problem() {
            return new Problem.LostDigits(loadCase, node);
        }
    }

    private static final Level NONE = new Level("", 0, Double.POSITIVE_INFINITY, 0);

    private final Map<String, Level> levels = new HashMap<>();
    private Level worst = NONE;

    void add(String loadCase, Loading loading, Response response) {
        int at = 0;
        for (int i = 0; i < loading.grossLoads.length; i++) {
            at = loading.grossLoads[i] > loading.grossLoads[at] ? i : at;
        }
        double load = loading.largestLoad() > 0 ? loading.largestLoad() : Double.POSITIVE_INFINITY;
        note(loadCase, new Level(loadCase, at / 6, load, response.noise().force()));
    }

    /** The worst among the cases, all of which must have been added, and their combinations and envelopes. */
    Optional<Level> belowFourFigures(Structure structure) {
        for (Combination combination : structure.combinations()) {
            Level level = NONE;
            for (Map.Entry<String, Double> term : combination.factors().entrySet()) {
                level = level.with(levels.getOrDefault(term.getKey(), NONE).times(term.getValue()));
            }
            note(combination.name(), level);
        }
        for (Envelope envelope : structure.envelopes()) {
            Level level = NONE;
            for (String name : envelope.cases()) {
                level = level.with(levels.getOrDefault(name, NONE));
            }
            note(envelope.name(), level);
        }
        return worst.digits() < 4 ? Optional.of(worst) : Optional.empty();
    }

    private void note(String name, Level level) {
        levels.put(name, level);
        worst = level.digits() < worst.digits() ? level : worst;
    }
}
