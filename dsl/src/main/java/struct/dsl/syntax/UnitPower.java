package struct.dsl.syntax;

import java.util.Optional;
import struct.dsl.Unit;

/** A unit with the power that its word may end in: {@code mm4}. */
public record UnitPower(Unit unit, int power) {
    public static Optional<UnitPower> find(String word) {
        int last = word.length() - 1;
        int power = word.charAt(last) - '0';
        if (power < 2 || power > 9) {
            return Unit.find(word).map(unit -> new UnitPower(unit, 1));
        }
        return Unit.find(word.substring(0, last))
                .filter(unit -> unit.dimension().length() == 1)
                .map(unit -> new UnitPower(unit, power));
    }
}
