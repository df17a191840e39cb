package struct.dsl;

/**
 * Where a part of the model was written.
 *
 * @param name the name that stands for it: the one declared, or the one in the statement's list, such as B in
 *     {@code support at A, B}; else {@code all}, or else the keyword
 */
public record Place(Statement statement, Span name) {
    /** Of the whole statement. */
    public Span span() {
        return statement.span();
    }

    public Span keyword() {
        return statement.keywordSpan();
    }
}
