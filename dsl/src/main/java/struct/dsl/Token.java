package struct.dsl;

/**
 * A word, a number, a sign or a comment. Only spaces and line ends lie between tokens.
 *
 * @param text as it is understood: {@code -} for {@code −}, {@code *} for {@code ·}, a name in its
 *     {@linkplain Spelling#normal normal} spelling, a comment as it is. For what was typed, use {@code span().in(text)}.
 * @param declares whether this is the name that its statement declares
 */
public record Token(int start, int end, String text, Role role, boolean declares) {
    public Span span() {
        return new Span(start, end);
    }

    /** Whether it is this sign or word, in any letter case. */
    public boolean is(String word) {
        return text.equalsIgnoreCase(word);
    }
}
