package struct.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import struct.solver.model.Action;
import struct.solver.model.Action.DistributedLoad;
import struct.solver.model.Action.LackOfFit;
import struct.solver.model.Action.NodeLoad;
import struct.solver.model.Action.PointLoad;
import struct.solver.model.Action.Settlement;
import struct.solver.model.Action.Temperature;
import struct.solver.model.Axes;
import struct.solver.model.Structure;
import struct.solver.model.Vec3;

/** Restates an action for a structure that is described in another way. */
final class Actions {
    private Actions() {}

    static Action turned(Action action, Sketch turned, UnaryOperator<Vec3> turn) {
        if (action instanceof NodeLoad load) {
            return new NodeLoad(load.node(), turn.apply(load.force()), turn.apply(load.moment()));
        }
        if (action instanceof PointLoad p) {
            UnaryOperator<Vec3> v = p.local() ? UnaryOperator.identity() : turn;
            double at = onMember(p.at(), turned.length(p.member()));
            return new PointLoad(p.member(), at, v.apply(p.force()), v.apply(p.moment()), p.local());
        }
        if (action instanceof DistributedLoad w) {
            UnaryOperator<Vec3> v = w.local() ? UnaryOperator.identity() : turn;
            double to = onMember(w.to(), turned.length(w.member()));
            return new DistributedLoad(
                    w.member(), w.from(), to, v.apply(w.atFrom()), v.apply(w.atTo()), w.local(), false);
        }
        return action;
    }

    private static double onMember(double at, double length) {
        return at > length - 1e-9 ? length : at;
    }

    static Action renumbered(Action action, IntUnaryOperator node, IntUnaryOperator member) {
        if (action instanceof NodeLoad load) {
            return new NodeLoad(node.applyAsInt(load.node()), load.force(), load.moment());
        }
        if (action instanceof Settlement s) {
            return new Settlement(node.applyAsInt(s.node()), s.direction(), s.value());
        }
        if (action instanceof PointLoad p) {
            return new PointLoad(member.applyAsInt(p.member()), p.at(), p.force(), p.moment(), p.local());
        }
        if (action instanceof DistributedLoad w) {
            return new DistributedLoad(
                    member.applyAsInt(w.member()), w.from(), w.to(), w.atFrom(), w.atTo(), w.local(), w.projected());
        }
        if (action instanceof Temperature t) {
            return new Temperature(member.applyAsInt(t.member()), t.top(), t.bottom());
        }
        return action instanceof LackOfFit fit ? new LackOfFit(member.applyAsInt(fit.member()), fit.dL()) : action;
    }

    static Action fromTheOtherEnd(Action action, Structure original) {
        if (action instanceof PointLoad p) {
            Axes axes = p.local() ? original.axes(p.member()) : Axes.GLOBAL;
            double at = original.length(p.member()) - p.at();
            return new PointLoad(p.member(), at, axes.toGlobal(p.force()), axes.toGlobal(p.moment()), false);
        }
        if (action instanceof DistributedLoad w) {
            Axes axes = w.local() ? original.axes(w.member()) : Axes.GLOBAL;
            double L = original.length(w.member());
            return new DistributedLoad(
                    w.member(),
                    L - w.to(),
                    L - w.from(),
                    axes.toGlobal(w.atTo()),
                    axes.toGlobal(w.atFrom()),
                    false,
                    w.projected());
        }
        return action;
    }

    /** Shares an action on the first member with the last, which now carries on from {@code cut}. */
    static List<Action> split(Action action, double cut, Sketch sketch) {
        if (!(action instanceof Action.OnMember on) || on.member() != 0) {
            return List.of(action);
        }
        int last = sketch.members.size() - 1;
        double first = sketch.length(0);
        double rest = sketch.length(last);
        if (action instanceof PointLoad p) {
            return List.of(
                    p.at() < cut
                            ? p
                            : new PointLoad(last, onMember(p.at() - cut, rest), p.force(), p.moment(), p.local()));
        }
        if (action instanceof DistributedLoad w) {
            List<Action> parts = new ArrayList<>();
            double middle = Math.max(w.from(), cut);
            Vec3 atMiddle =
                    w.atFrom().plus(w.atTo().minus(w.atFrom()).times((middle - w.from()) / (w.to() - w.from())));
            if (w.from() < cut) {
                parts.add(new DistributedLoad(0, w.from(), first, w.atFrom(), atMiddle, w.local(), w.projected()));
            }
            parts.add(new DistributedLoad(
                    last, middle - cut, onMember(w.to() - cut, rest), atMiddle, w.atTo(), w.local(), w.projected()));
            return parts;
        }
        if (action instanceof LackOfFit fit) {
            return List.of(new LackOfFit(0, fit.dL() / 2), new LackOfFit(last, fit.dL() / 2));
        }
        return List.of(action, renumbered(action, node -> node, member -> last));
    }

    /** With forces multiplied by f and lengths by l. */
    static Action inUnits(Action action, double f, double l) {
        if (action instanceof NodeLoad load) {
            return new NodeLoad(
                    load.node(), load.force().times(f), load.moment().times(f * l));
        }
        if (action instanceof Settlement s) {
            return new Settlement(
                    s.node(), s.direction(), s.value() * (s.direction().isRotation() ? 1 : l));
        }
        if (action instanceof PointLoad p) {
            return new PointLoad(
                    p.member(), p.at() * l, p.force().times(f), p.moment().times(f * l), p.local());
        }
        if (action instanceof DistributedLoad w) {
            return new DistributedLoad(
                    w.member(),
                    w.from() * l,
                    w.to() * l,
                    w.atFrom().times(f / l),
                    w.atTo().times(f / l),
                    w.local(),
                    w.projected());
        }
        return action instanceof LackOfFit fit ? new LackOfFit(fit.member(), fit.dL() * l) : action;
    }
}
