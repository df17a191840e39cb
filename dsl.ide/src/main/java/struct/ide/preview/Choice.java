package struct.ide.preview;

import org.jspecify.annotations.Nullable;

/**
 * What the page would like to see. The model changes under it, so whatever does not apply is passed over.
 *
 * @param serial comes back in the picture, so that the page can tell a late answer
 * @param show a word of {@code --show}
 * @param showIfUnstable {@code model}, or else the mechanism is played
 * @param mechanism counted from 1
 */
public record Choice(
        int serial,
        @Nullable String show,
        @Nullable String showIfUnstable,
        @Nullable String loadCase,
        @Nullable Integer mechanism,
        @Nullable Double turn,
        @Nullable Double tilt) {
    static final Choice NONE = new Choice(0, null, null, null, null, null, null);
}
