package struct.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text that a snippet of the protocol inserts, and the places in it that Tab visits. Number 0 is the last. */
record Snippet(String text, List<Stop> stops) {
    private static final Pattern MARK = Pattern.compile("""
            \\\\(?<escaped>[$}\\\\])
            | \\$(?<bare>\\d+)
            | \\$\\{(?<number>\\d+) (?: :(?<fill>(?:\\\\.|[^}\\\\])*) )? }
            """, Pattern.COMMENTS);

    record Stop(int number, int start, int length) {}

    static Snippet parse(String source) {
        var text = new StringBuilder();
        List<Stop> stops = new ArrayList<>();
        Matcher mark = MARK.matcher(source);
        while (mark.find()) {
            mark.appendReplacement(text, "");
            if (mark.group("escaped") != null) {
                text.append(mark.group("escaped"));
                continue;
            }
            int number = Integer.parseInt(Objects.requireNonNullElse(mark.group("bare"), mark.group("number")));
            String fill = fill(mark, number, text, stops);
            stops.add(new Stop(number, text.length(), fill.length()));
            text.append(fill);
        }
        return new Snippet(mark.appendTail(text).toString(), stops);
    }

    /** A stop with no text of its own repeats an earlier one of its number. */
    private static String fill(Matcher mark, int number, StringBuilder text, List<Stop> earlier) {
        if (mark.group("fill") != null) {
            return mark.group("fill").replaceAll("\\\\([$}\\\\])", "$1");
        }
        return earlier.stream()
                .filter(stop -> stop.number() == number)
                .map(stop -> text.substring(stop.start(), stop.start() + stop.length()))
                .findFirst()
                .orElse("");
    }

    /** Where the caret ends up. */
    int exit() {
        return stops.stream()
                .filter(stop -> stop.number() == 0)
                .map(Stop::start)
                .findFirst()
                .orElse(text.length());
    }
}
