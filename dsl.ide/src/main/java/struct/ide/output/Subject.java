package struct.ide.output;

import struct.solver.model.Structure;

/**
 * A part of a structure that has results.
 *
 * @param index of the member, or else of the node
 */
public record Subject(Sort sort, int index) {
    /** Nodes have displacements, supports have reactions, and members have forces and deflections. */
    public enum Sort {
        NODE,
        SUPPORT,
        MEMBER
    }

    public static Subject node(int node) {
        return new Subject(Sort.NODE, node);
    }

    public static Subject support(int node) {
        return new Subject(Sort.SUPPORT, node);
    }

    public static Subject member(int member) {
        return new Subject(Sort.MEMBER, member);
    }

    public String name(Structure structure) {
        return sort == Sort.MEMBER
                ? structure.members().get(index).name()
                : structure.nodes().get(index).name();
    }
}
