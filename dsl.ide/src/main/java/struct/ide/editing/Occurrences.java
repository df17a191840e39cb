package struct.ide.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import struct.dsl.Program;
import struct.dsl.Span;
import struct.dsl.Symbol;

/**
 * A name under the cursor, and everywhere that it stands in its file.
 *
 * @param here the one under the cursor
 */
public record Occurrences(Symbol symbol, Span here) {
    /** Empty if the cursor is not on a name, or the name is not declared. */
    public static Optional<Occurrences> at(Program program, int offset) {
        return program.tokenAt(offset)
                .flatMap(token -> program.symbols().of(token).map(symbol -> new Occurrences(symbol, token.span())));
    }

    /** The declaration, if there is one, and every use, in the order of the text. */
    public List<Span> all() {
        Stream<Span> declaration = symbol.isImplicit() ? Stream.empty() : Stream.of(symbol.declaration());
        return Stream.concat(declaration, symbol.references().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
    }
}
