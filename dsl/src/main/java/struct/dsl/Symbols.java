package struct.dsl;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names that a text declares, also in statements with mistakes. */
public final class Symbols {
    private final Map<Namespace, Map<String, Symbol>> table = new EnumMap<>(Namespace.class);

    public Symbols(List<Symbol> symbols) {
        for (Symbol symbol : symbols) {
            table.computeIfAbsent(symbol.namespace(), unused -> new LinkedHashMap<>())
                    .put(symbol.name(), symbol);
        }
    }

    /** In order of declaration. */
    public Collection<Symbol> all(Namespace namespace) {
        return Collections.unmodifiableCollection(
                table.getOrDefault(namespace, Map.of()).values());
    }

    public Optional<Symbol> find(Namespace namespace, String name) {
        return Optional.ofNullable(table.getOrDefault(namespace, Map.of()).get(Spelling.normal(name)));
    }

    /** What a token declares or refers to. */
    public Optional<Symbol> of(Token token) {
        return token.role().namespace().flatMap(namespace -> find(namespace, token.text()));
    }
}
