package struct.dsl.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import struct.dsl.Code;
import struct.dsl.Keyword;
import struct.dsl.Namespace;
import struct.dsl.Quantity;
import struct.dsl.Role;
import struct.dsl.syntax.Parsed;
import struct.dsl.xtext.ast.Line;

/** Materials and sections, and the layers of properties that they give a member. */
final class Sections {
    private final Context context;
    private final Map<String, Layer> layers = new HashMap<>();

    Sections(Context context) {
        this.context = context;
        List<Parsed> declared = context.document.all(Keyword.MATERIAL, Keyword.SECTION);
        for (Parsed parsed : Dependencies.order(context, declared, Role.SECTION)) {
            Line line = parsed.line();
            Layer layer = line == null ? null : stack(new Items(context, parsed, line), false);
            if (layer != null && context.names.counts(parsed)) {
                layers.put(parsed.name(), layer);
            }
        }
    }

    /** The properties that a statement's items give, or null if they or a layer under them have a mistake. */
    @Nullable
    Layer stack(Items items, boolean onDefault) {
        Layer own = new Layer();
        boolean sound = items.isSound();
        for (Items.Given given : items.all()) {
            Property property = Property.of(given.item());
            if (property != null) {
                sound &= isInRange(property, given);
                own.put(property, given);
            }
        }
        Layer result = new Layer();
        if (onDefault && context.names.declaration(Namespace.SECTION, Names.DEFAULT) != null) {
            sound &= lay(Names.DEFAULT, result);
        }
        for (String name : items.sections()) {
            sound &= lay(name, result);
        }
        result.add(own);
        return sound ? result : null;
    }

    private boolean lay(String name, Layer onto) {
        Layer layer = layers.get(name);
        if (layer != null) {
            onto.add(layer);
        }
        return layer != null;
    }

    /** Zero passes here, since it is a mistake only where the property is needed. */
    private boolean isInRange(Property property, Items.Given given) {
        double value = given.value();
        String fault = null;
        if (property == Property.NU) {
            fault = value > -1 && value <= 0.5 ? null : "nu must be above -1 and at most 0.5";
        } else if (property != Property.ALPHA && value < 0) {
            fault = property.symbol + " cannot be negative";
        }
        if (fault != null) {
            context.report(Code.INVALID_VALUE, given.argument().getValue(), fault);
        }
        return fault == null;
    }

    Map<String, Map<String, Quantity>> toQuantities() {
        Map<String, Map<String, Quantity>> all = new HashMap<>();
        layers.forEach((name, layer) -> all.put(name, layer.toQuantities()));
        return Collections.unmodifiableMap(all);
    }
}
