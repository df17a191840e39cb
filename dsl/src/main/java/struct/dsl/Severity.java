package struct.dsl;

import java.util.Locale;

/** How much a diagnostic matters. Only an error withholds the results. */
public enum Severity {
    ERROR,
    WARNING,
    INFO,
    HINT;

    /** Its name in messages, such as {@code error}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
