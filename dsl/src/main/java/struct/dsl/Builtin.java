package struct.dsl;

import java.util.Locale;
import java.util.Optional;

/** The functions that a value may call, and the constant {@code pi}. */
public enum Builtin {
    PI("pi", "The ratio of a circle's circumference to its diameter."),
    SQRT("sqrt(x)", "The square root."),
    ABS("abs(x)", "The size, without the sign."),
    MIN("min(a, b)", "The least of two or more values."),
    MAX("max(a, b)", "The greatest of two or more values."),
    SIN("sin(30 deg)", "The sine of an angle."),
    COS("cos(30 deg)", "The cosine of an angle."),
    TAN("tan(30 deg)", "The tangent of an angle."),
    ASIN("asin(x)", "The angle whose sine is x."),
    ACOS("acos(x)", "The angle whose cosine is x."),
    ATAN("atan(x)", "The angle whose tangent is x."),
    ATAN2("atan2(y, x)", "The angle anticlockwise from the x axis to the point (x, y).");

    private final String usage;
    private final String help;

    Builtin(String usage, String help) {
        this.usage = usage;
        this.help = help;
    }

    /** The one with this name, in any letter case. */
    public static Optional<Builtin> find(String word) {
        for (Builtin builtin : values()) {
            if (builtin.name().equalsIgnoreCase(word) || (builtin == PI && word.equals("π"))) {
                return Optional.of(builtin);
            }
        }
        return Optional.empty();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String usage() {
        return usage;
    }

    public String help() {
        return help;
    }
}
