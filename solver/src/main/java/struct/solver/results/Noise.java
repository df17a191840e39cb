package struct.solver.results;

import struct.solver.model.Direction;
import struct.solver.model.Effect;

/** The sizes up to which a result cannot be told from zero, because of rounding. */
public record Noise(double force, double moment, double translation, double rotation) {
    public double ofDisplacement(Direction direction) {
        return direction.isRotation() ? rotation : translation;
    }

    public double ofReaction(Direction direction) {
        return direction.isRotation() ? moment : force;
    }

    public double of(Effect effect) {
        if (effect.isDeflection()) {
            return translation;
        }
        return effect.isMoment() ? moment : force;
    }
}
