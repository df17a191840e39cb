package struct.dsl;

import java.util.Optional;

/**
 * What stands between two commas after a statement's colon: {@code Fy = -10}, {@code pinned} or {@code steel}.
 *
 * @param word its first token
 * @param item what the word means, unless it is a name or is misspelt
 * @param value all that follows {@code =}; an empty span if nothing does yet
 */
public record Entry(Span span, Token word, Optional<Item> item, Optional<Span> value) {}
