package struct.ide.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import struct.dsl.Builtin;
import struct.dsl.Item;
import struct.dsl.Keyword;
import struct.dsl.Unit;
import struct.ide.cli.ModelFiles;
import struct.solver.model.Kind;

/** Holds VS Code's highlighter to the language's tables. Its patterns mean the same in Java. */
class TextMateGrammarTest {
    private final JsonObject rules = JsonParser.parseString(
                    ModelFiles.read(Path.of("../vscode-extension/syntaxes/struct.tmLanguage.json")))
            .getAsJsonObject()
            .getAsJsonObject("repository");

    private boolean colours(String rule, String before, String word, String after) {
        return Pattern.compile(rules.getAsJsonObject(rule).get("match").getAsString())
                .matcher(before + word + after)
                .results()
                .anyMatch(match -> match.group().strip().equals(word));
    }

    @Test
    void knowsEveryStatementAndKind() {
        for (Keyword keyword : Keyword.values()) {
            assertTrue(colours("statement", "", keyword.word(), " x"), keyword.word());
            assertEquals(
                    keyword.declares().isPresent(),
                    colours("declaration", "", keyword.word() + " x", ""),
                    keyword.word());
        }
        Keyword.RESERVED.forEach(word -> assertTrue(colours("reserved", "x ", word, " y"), word));
        for (Kind kind : Kind.values()) {
            assertTrue(colours("kind", "", "structure " + kind.label(), ""), kind.label());
        }
    }

    @Test
    void knowsEveryItem() {
        for (Item item : Item.all()) {
            assertTrue(
                    item.isFlag()
                            ? colours("flag", "x: ", item.symbol(), "")
                            : colours("item", "x: ", item.symbol(), " = 1"),
                    item.symbol());
        }
    }

    @Test
    void knowsEveryUnitAndFunction() {
        for (Unit unit : Unit.values()) {
            unit.spellings().forEach(word -> assertTrue(colours("unit", "2 ", word, ""), word));
        }
        for (Builtin builtin : Builtin.values()) {
            assertTrue(colours("function", "", builtin.word(), "(1)"), builtin.word());
        }
    }
}
