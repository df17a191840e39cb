package struct.ide.editing;

import java.util.regex.Pattern;
import struct.dsl.Span;

/**
 * Something that may be typed at the cursor.
 *
 * @param help one line
 * @param replaces the text that gives way to it
 * @param text what is inserted; if {@code isTemplate}, with places to fill in marked {@code ${1:name}} and {@code $0}
 */
public record Proposal(String label, Sort sort, String help, Span replaces, String text, boolean isTemplate) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{\\d+:([^}]*)}|\\$\\d+");

    /** What sort of thing is proposed. */
    public enum Sort {
        STARTER,
        STATEMENT,
        KEYWORD,
        ITEM,
        NODE,
        MEMBER,
        SECTION,
        PARAMETER,
        CASE,
        UNIT,
        FUNCTION
    }

    /** The text for an editor that has no templates. */
    public String plainText() {
        return isTemplate ? PLACEHOLDER.matcher(text).replaceAll("$1") : text;
    }
}
