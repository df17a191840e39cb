package struct.dsl.syntax;

import org.jspecify.annotations.Nullable;
import struct.dsl.Keyword;
import struct.dsl.Span;
import struct.dsl.Statement;
import struct.dsl.Token;
import struct.dsl.xtext.ast.Line;
import struct.dsl.xtext.ast.Syntax;

/**
 * A statement with its tree.
 *
 * @param intent its keyword, or else the one that was probably meant
 * @param line null if its syntax is not sound
 */
public record Parsed(
        Statement statement,
        @Nullable Keyword intent,
        @Nullable Line line) {

    public static Span span(Syntax syntax) {
        return new Span(syntax.getOffset(), syntax.getEndOffset());
    }

    /** The name that it declares, or else an empty text. */
    public String name() {
        return statement.name().map(Token::text).orElse("");
    }

    /** Of the name that it declares, or else of its keyword. */
    public Span nameSpan() {
        return statement.name().map(Token::span).orElse(statement.keywordSpan());
    }
}
