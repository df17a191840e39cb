package struct.ide.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import struct.solver.model.Direction;
import struct.solver.model.Kind;

/** A random stable model with every sort of action that its kind allows, written in any units. */
public final class RandomModel {
    /** The words of a {@code units} line, and their sizes in newtons, metres and kelvins. */
    public record Scale(String words, double force, double length, double temperature) {
        public static final Scale SI = new Scale("N, m, degC", 1, 1, 1);
    }

    private static final int NODES = 6;

    private final Kind kind;
    private final Scale file;
    private final Scale scale;
    private final SplittableRandom random;
    private final List<String> lines = new ArrayList<>();
    private int members;

    private RandomModel(Kind kind, long seed, Scale file, Scale scale) {
        this.kind = kind;
        this.file = file;
        this.scale = scale;
        random = new SplittableRandom(seed);
    }

    /** Its statements, which may stand in any order. */
    public static List<String> lines(Kind kind, long seed, Scale scale) {
        return lines(kind, seed, scale, scale);
    }

    /** With values in other units than the file's, each of which then names its units. */
    public static List<String> lines(Kind kind, long seed, Scale file, Scale values) {
        var model = new RandomModel(kind, seed, file, values);
        model.addStructure();
        model.addActions();
        return model.lines;
    }

    private void addStructure() {
        add("structure %s", kind.label());
        add("units %s", file.words());
        add("let modulus = %s", value(1e11, 2e11, 1, -2));
        add(
                "material steel: E = modulus, nu = 0.3, gamma = %s, alpha = %s",
                value(7e4, 8e4, 1, -3), 1.2e-5 * scale.temperature() + unit(2, -1));
        add(
                "section default: steel, A = %s, I = %s, Iy = %s, J = %s, depth = %s",
                value(2e-3, 9e-3, 0, 2),
                value(5e-5, 2e-4, 0, 4),
                value(5e-5, 2e-4, 0, 4),
                value(5e-5, 2e-4, 0, 4),
                value(0.2, 0.4, 0, 1));
        // A truss ties each node to as many earlier ones as it has directions.
        int ties = kind.bends() ? 1 : kind.directions().size();
        for (int node = 0; node < NODES; node++) {
            add("node n%d (%s)", node, position(node));
            for (int back = 1; back <= ties && node >= ties; back++) {
                add("member m%d (n%d, n%d): A = %s", members++, node - back, node, value(2e-3, 9e-3, 0, 2));
            }
            if (node < ties) {
                add("support at n%d: fixed", node);
            }
        }
        add("support at n%d: k%s = %s", NODES - 1, first().symbol().substring(1), value(1e6, 1e7, 1, -1));
    }

    /** Near a helix, so that no nodes are in line or in one plane. */
    private String position(int node) {
        double[] near = {2.0 * node, 3 * Math.cos(2.1 * node), 3 * Math.sin(2.1 * node)};
        return kind.axes().stream()
                .map(axis -> value(near[axis] - 0.3, near[axis] + 0.3, 0, 1))
                .collect(Collectors.joining(", "));
    }

    private void addActions() {
        for (Direction direction : kind.directions()) {
            String load = value(-2e4, 2e4, 1, direction.isRotation() ? 1 : 0);
            add("load at n%d: %s = %s", random.nextInt(NODES), direction.forceSymbol(), load);
        }
        add(
                "load on %s from 10%% to 90%%: w%s = %s to %s",
                member(), first().symbol().substring(1), value(-5e3, 5e3, 1, -1), value(-5e3, 5e3, 1, -1));
        add("load on %s at %s: %s = %s", member(), value(0.2, 1, 0, 1), first().forceSymbol(), value(1e3, 9e3, 1, 0));
        if (kind != Kind.AXIAL) {
            add("selfweight");
        }
        double rise = random.nextDouble(10, 30) / scale.temperature();
        add(
                "case imposed { temperature on %s: %s; settlement at n0: %s = %s }",
                member(),
                kind.bends()
                        ? "top = " + rise + unit(2, 1) + ", bottom = " + -rise / 2 + unit(2, 1)
                        : "dT = " + rise + unit(2, 1),
                first().symbol(),
                value(1e-3, 5e-3, 0, 1));
        add("combination both = 1.35 default + 0.9 imposed");
    }

    private Direction first() {
        return kind.directions().get(0);
    }

    private String member() {
        return "m" + random.nextInt(members);
    }

    /** A value between two in newtons and metres, of the dimension with these powers of force and length. */
    private String value(double least, double most, int force, int length) {
        double value =
                random.nextDouble(least, most) / Math.pow(scale.force(), force) / Math.pow(scale.length(), length);
        return value + unit(0, force) + unit(1, length);
    }

    /** A power of the unit at an index in the {@code units} line, or nothing where a bare number says the same. */
    private String unit(int index, int power) {
        return power == 0 || scale.equals(file) ? "" : " " + scale.words().split(", ")[index] + "^" + power;
    }

    private void add(String format, Object... values) {
        lines.add(String.format(Locale.ROOT, format, values));
    }
}
