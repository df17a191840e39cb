package struct.solver.internal.solution;

import java.util.Map;
import java.util.TreeMap;
import struct.solver.internal.element.Element;
import struct.solver.internal.element.Framework;
import struct.solver.internal.element.NodeVectors;
import struct.solver.internal.span.Span;
import struct.solver.internal.span.SpanLoads;
import struct.solver.model.Action;
import struct.solver.model.Axes;
import struct.solver.model.LoadCase;
import struct.solver.model.Member;
import struct.solver.model.Section;
import struct.solver.model.Structure;
import struct.solver.model.Support;
import struct.solver.model.Vec3;

/** The actions of one case as the equations see them. Arrays at nodes hold six values to a node. */
final class Loading {
    /** Joint loads, and the equivalents of span loads. */
    final double[] loads;

    /** The same with every term taken as positive: what rounding is relative to. */
    final double[] grossLoads;

    /** Prescribed displacements. */
    final double[] settlements;

    /** By row: temperature, lack of fit, and the settlement of a spring's foot. */
    final double[] initialDeformations;

    final Map<Integer, SpanLoads> spans = new TreeMap<>();

    /** Of the loads as given, with moments about the first node. */
    final Resultant resultant;

    private final Framework framework;
    private final Structure structure;
    private double largestLoad;
    private double spanMovement;

    Loading(Framework framework, LoadCase loadCase) {
        this.framework = framework;
        structure = framework.structure();
        loads = new double[6 * structure.nodes().size()];
        grossLoads = new double[loads.length];
        settlements = new double[loads.length];
        initialDeformations = new double[framework.rows().size()];
        resultant = new Resultant(structure);
        loadCase.actions().forEach(this::add);
        spans.forEach(this::handToNodes);
    }

    /** The largest single load, with a couple taken over the structure's extent. */
    double largestLoad() {
        return largestLoad;
    }

    /** The largest {@link Span#movement}. */
    double spanMovement() {
        return spanMovement;
    }

    private void add(Action action) {
        if (action instanceof Action.NodeLoad load) {
            addLoad(load.node(), load.force(), load.moment());
            resultant.add(load.node(), load.force(), load.moment());
        } else if (action instanceof Action.Settlement settlement) {
            settle(settlement);
        } else if (action instanceof Action.OnMember on) {
            addOnMember(on, framework.element(on.member()), span(on.member()));
        } else {
            addSelfWeight();
        }
    }

    private void addLoad(int node, Vec3 force, Vec3 moment) {
        for (int axis = 0; axis < 3; axis++) {
            loads[6 * node + axis] += force.get(axis);
            loads[6 * node + 3 + axis] += moment.get(axis);
            grossLoads[6 * node + axis] += Math.abs(force.get(axis));
            grossLoads[6 * node + 3 + axis] += Math.abs(moment.get(axis));
        }
        largestLoad = Math.max(largestLoad, Math.max(force.length(), moment.length() / framework.extent()));
    }

    private void settle(Action.Settlement settlement) {
        Support support = structure.supportAt(settlement.node()).orElseThrow();
        if (support.held().contains(settlement.direction())) {
            NodeVectors.add(
                    settlements,
                    NodeVectors.offset(support.node(), settlement.direction().isRotation()),
                    support.axes().get(settlement.direction().axis()),
                    settlement.value());
        } else {
            initialDeformations[framework.springRow(support, settlement.direction())] += settlement.value();
        }
    }

    private void addSelfWeight() {
        for (int member = 0; member < structure.members().size(); member++) {
            Element element = framework.element(member);
            if (element.member().type() != Member.Type.SPRING) {
                Vec3 w = element.axes()
                        .toLocal(Vec3.Y.times(-element.member().section().weight()));
                span(member).addLine(0, element.length(), w, w);
            }
        }
    }

    private void addOnMember(Action.OnMember action, Element element, SpanLoads span) {
        Axes axes = element.axes();
        if (action instanceof Action.PointLoad load) {
            Axes turn = load.local() ? Axes.GLOBAL : axes;
            span.addPoint(load.at(), turn.toLocal(load.force()), turn.toLocal(load.moment()));
        } else if (action instanceof Action.DistributedLoad load) {
            span.addLine(load.from(), load.to(), local(load, load.atFrom(), axes), local(load, load.atTo(), axes));
        } else if (action instanceof Action.Temperature heat) {
            Section section = element.member().section();
            double difference = heat.top() - heat.bottom();
            boolean upsideDown =
                    structure.kind().isPlane() && !axes.isVertical() && axes.y().y() < 0;
            boolean curves = structure.bends(heat.member()) && difference != 0;
            span.addStrain(
                    section.alpha() * (heat.top() + heat.bottom()) / 2 * element.length(),
                    curves ? (upsideDown ? 1 : -1) * section.alpha() * difference / section.depth() : 0);
        } else if (action instanceof Action.LackOfFit misfit) {
            span.addStrain(misfit.dL(), 0);
        }
    }

    /** An intensity in local axes, per length of the member. */
    private static Vec3 local(Action.DistributedLoad load, Vec3 given, Axes axes) {
        Vec3 w = given;
        if (load.projected()) {
            Vec3 x = load.local() ? Vec3.X : axes.x();
            w = new Vec3(
                    w.x() * x.cross(Vec3.X).length(),
                    w.y() * x.cross(Vec3.Y).length(),
                    w.z() * x.cross(Vec3.Z).length());
        }
        return load.local() ? w : axes.toLocal(w);
    }

    private SpanLoads span(int member) {
        return spans.computeIfAbsent(member, key -> new SpanLoads());
    }

    private void handToNodes(int member, SpanLoads onSpan) {
        Element element = framework.element(member);
        Span span = new Span(element, onSpan);
        double[] ends = span.equivalentLoads();
        addLoad(element.member().start(), NodeVectors.get(ends, 0), NodeVectors.get(ends, 3));
        addLoad(element.member().end(), NodeVectors.get(ends, 6), NodeVectors.get(ends, 9));
        for (int row = framework.firstRow(member); row < framework.firstRow(member + 1); row++) {
            initialDeformations[row] = span.initialDeformation(framework.rows().get(row));
        }
        SpanLoads.Resultant sum = onSpan.resultant();
        resultant.add(
                element.member().start(),
                element.axes().toGlobal(sum.force()),
                element.axes().toGlobal(sum.moment()));
        spanMovement = Math.max(spanMovement, span.movement());
        largestLoad = Math.max(largestLoad, onSpan.largest(framework.extent()));
    }
}
