package struct.solver.results;

import java.util.List;

/** Whether a structure stands. It depends on geometry and connection only, never on stiffness values or units. */
public interface Stability {
    /** The independent states of self-stress: the degree of static indeterminacy. */
    int staticDegree();

    /** The free displacements of the nodes, idle rotations left out: the size of K_AA. */
    int kinematicDegree();

    /** The independent movements of the nodes that strain nothing, each as local as it can be. */
    List<Mode> mechanisms();

    /** The nodes that some mechanism moves or turns, in ascending order. */
    List<Integer> movingNodes();

    /** The members that their releases leave free to move while the nodes stay still, in ascending order. */
    List<Integer> looseMembers();

    default boolean isStable() {
        return mechanisms().isEmpty() && looseMembers().isEmpty();
    }
}
