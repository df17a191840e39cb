package struct.ide.draw;

import java.util.List;
import struct.solver.model.Axes;
import struct.solver.model.Direction;
import struct.solver.model.Support;
import struct.solver.results.EnvelopeResult;
import struct.solver.results.Result;

/** Draws what the supports apply to the structure, in global axes. */
record Reactions(Scene scene) {
    void draw(Result result) {
        for (Support support : scene.structure.supports()) {
            for (Direction direction : scene.structure.kind().directions()) {
                double noise = result.noise().ofReaction(direction);
                double value = Amounts.clean(result.reaction(support.node(), direction), noise);
                if (value != 0) {
                    String text = scene.amounts.force(Math.abs(value), direction.isRotation());
                    arrow(support.node(), direction, value, text);
                }
            }
        }
        scene.note("Reactions are in green, and act on the structure as drawn. One that is not drawn is zero.");
    }

    void draw(EnvelopeResult envelope) {
        for (Support support : scene.structure.supports()) {
            for (Direction direction : scene.structure.kind().directions()) {
                double noise = envelope.noise().ofReaction(direction);
                EnvelopeResult.Range range = envelope.reaction(support.node(), direction);
                double max = Amounts.clean(range.max().value(), noise);
                double min = Amounts.clean(range.min().value(), noise);
                if (max != 0 || min != 0) {
                    String text = "max " + scene.amounts.force(max, direction.isRotation()) + " ("
                            + range.max().loadCase() + ")\nmin " + scene.amounts.force(min, direction.isRotation())
                            + " (" + range.min().loadCase() + ")";
                    arrow(support.node(), direction, Math.max(max, -min), text);
                }
            }
        }
        scene.note("Each arrow shows the positive sense. The case that governs is in brackets.");
    }

    private void arrow(int node, Direction direction, double value, String text) {
        double size =
                scene.structure.supports().size() > 12 ? Math.max(0.35, Math.min(1, scene.layout.typical() / 110)) : 1;
        List<Spot> spots = new Arrows(scene, Ink.REACTION, size)
                .atNode(
                        node,
                        Axes.GLOBAL.get(direction.axis()).times(Math.signum(value)),
                        direction.isRotation(),
                        true);
        Lettering style = Lettering.value(Colour.REACTION).emphasised();
        Label.Rank rank = scene.structure.supports().size() > 12 ? Label.Rank.VALUE : Label.Rank.PEAK;
        scene.label(new Label(() -> text, style, rank, Math.abs(value), () -> spots, 0));
    }
}
