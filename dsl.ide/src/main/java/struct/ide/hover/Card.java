package struct.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The text of a hover, as paragraphs and monospace blocks. What stands between backticks in a paragraph is code. */
public final class Card {
    private static final Pattern MARKUP = Pattern.compile("[\\\\*_\\[\\]<>&~|#$]");

    private final List<String> markdown = new ArrayList<>();
    private final List<String> plain = new ArrayList<>();

    Card() {}

    /** Adds a paragraph that starts in bold. */
    Card heading(String title, String rest) {
        return add("**" + escape(title) + "**" + escape(rest), title + rest.replace("`", ""));
    }

    Card text(String paragraph) {
        return paragraph.isEmpty() ? this : add(escape(paragraph), paragraph.replace("`", ""));
    }

    Card block(String lines) {
        String body = lines.stripTrailing();
        return body.isEmpty() ? this : add("```text\n" + body + "\n```", body);
    }

    private Card add(String marked, String unmarked) {
        markdown.add(marked);
        plain.add(unmarked);
        return this;
    }

    /** A name may hold underscores, which Markdown would take for emphasis. It never holds a backtick. */
    private static String escape(String text) {
        String[] parts = text.split("`", -1);
        for (int i = 0; i < parts.length; i += 2) {
            parts[i] = MARKUP.matcher(parts[i]).replaceAll("\\\\$0");
        }
        return String.join("`", parts);
    }

    boolean isEmpty() {
        return plain.isEmpty();
    }

    public String markdown() {
        return String.join("\n\n", markdown);
    }

    public String plainText() {
        return String.join("\n\n", plain);
    }
}
