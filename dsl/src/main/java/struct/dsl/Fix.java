package struct.dsl;

import java.util.List;

/** A cure for a diagnostic: edits of the text that was read, which do not overlap. */
public record Fix(String title, List<Edit> edits) {
    public Fix {
        edits = List.copyOf(edits);
    }

    public Fix(String title, Edit... edits) {
        this(title, List.of(edits));
    }

    public String apply(String text) {
        return Edit.apply(text, edits);
    }
}
