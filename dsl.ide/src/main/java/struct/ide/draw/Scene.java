package struct.ide.draw;

import java.util.LinkedHashSet;
import java.util.Set;
import struct.dsl.Program;
import struct.solver.model.Structure;

/** One figure in the making, with all that its painters share. */
final class Scene {
    final Program program;
    final Structure structure;
    final Layout layout;
    final Sheet sheet;
    final Surroundings surroundings;
    final Amounts amounts;

    /** The share of the usual paper that the figure may take. */
    final double size;

    /** Whether there are too many members to label them all. */
    final boolean crowded;

    private final Set<String> notes = new LinkedHashSet<>();
    private String magnification = "";
    private double selfWeight;

    Scene(Program program, Structure structure, View view, double size) {
        this.program = program;
        this.structure = structure;
        this.size = size;
        layout = new Layout(structure, view.camera().orElse(Camera.of(structure)), size);
        int members = structure.members().size();
        crowded = members > (structure.kind().isPlane() ? 60 : 30)
                || structure.nodes().size() > 60;
        // Lines get thinner as they fill the paper; a beam in many pieces does not fill it.
        double ink = members * layout.typical();
        double weight = ink > 150_000 ? 0.2 : ink > 30_000 ? 0.4 : ink > 8000 ? 0.7 : 1;
        int mostLabels = !crowded ? Integer.MAX_VALUE : structure.kind().isPlane() ? 120 : 24;
        sheet = new Sheet(layout.bounds(), mostLabels, weight);
        surroundings = new Surroundings(layout);
        amounts = new Amounts(program.units(), view.figures());
    }

    /** The share of their usual size at which arrows fit between the members, when there are many. */
    double symbolSize() {
        return Math.max(0.25, Math.min(1, layout.typical() / (structure.kind().isPlane() ? 110 : 200)));
    }

    int nodes() {
        return structure.nodes().size();
    }

    int members() {
        return structure.members().size();
    }

    /** Names a member in the SVG, for those who read or restyle it. */
    String memberTag(int member) {
        return Svg.attribute("data-member", structure.members().get(member).name());
    }

    String nodeTag(int node) {
        return Svg.attribute("data-node", structure.nodes().get(node).name());
    }

    void label(Label label) {
        sheet.labels().add(label);
    }

    /** Adds a sentence to those under the figure. */
    void note(String sentence) {
        notes.add(sentence);
    }

    /** How many times their true size movements are drawn; empty if none are. */
    String magnification() {
        return magnification;
    }

    void magnify(double factor) {
        magnification = amounts.number(factor);
    }

    /** How many times the members' own weight acts, which no arrow shows. */
    double selfWeight() {
        return selfWeight;
    }

    void weigh(double factor) {
        selfWeight = factor;
    }

    Set<String> notes() {
        return notes;
    }
}
