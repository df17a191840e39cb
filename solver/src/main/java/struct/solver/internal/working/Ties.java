package struct.solver.internal.working;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import struct.solver.internal.working.Label.Basic;

/**
 * The constraints C D = e of the members with rigid EA. They tie some displacements to the others, so that D = Z D_I +
 * D_0 with the independent ones D_I. With no such member, Z is the identity.
 */
public final class Ties {
    private final Matrix C;
    private final Matrix elongations;
    private final Matrix weights;
    private final List<Label> tied;
    private final Matrix Z;
    private final Matrix D0;

    /** Ties the unknowns, given the displacements that are known. */
    Ties(Loading loading, List<? extends Label> unknowns, Matrix known) {
        HandModel model = loading.model();
        List<MemberMatrices> members = model.members();
        List<MemberMatrices> rigid =
                members.stream().filter(MemberMatrices::isRigid).toList();
        List<Basic> lengths = rigid.stream().map(MemberMatrices::axial).toList();
        C = Matrix.sum(
                lengths,
                model.numbering().resisted(),
                rigid.stream()
                        .map(member -> member.chordDeformations().times(member.rotation()))
                        .toList());
        elongations = Matrix.vector(lengths, row -> loading.freeElongation(members.get(row.member())));
        weights = Matrix.diagonal(lengths, row -> 1 / members.get(row.member()).length());

        List<Label> lastFirst = new ArrayList<>(unknowns);
        Collections.reverse(lastFirst);
        tied = new ArrayList<>(Dense.independentRows(C.transposed().selectRows(lastFirst), 0));
        Collections.reverse(tied);
        List<? extends Label> independent = Dense.without(unknowns, tied);
        Z = Matrix.identity(independent).selectRows(unknowns).minus(tiedBy(C.select(lengths, independent)));
        D0 = tiedBy(elongations.minus(C.times(known))).selectRows(unknowns);
    }

    private Matrix onTied() {
        return C.select(C.rows(), tied);
    }

    /** The tied displacements that give these elongations. Least squares copes with constraints that repeat others. */
    private Matrix tiedBy(Matrix e) {
        return Dense.solve(
                weights.transformedBy(onTied()), onTied().transposed().times(weights.times(e)));
    }

    /**
     * The axial forces that balance what the members' stiffness leaves over. Where equilibrium does not settle them,
     * they are those of members that share one EA: the least Σ N² L.
     */
    Matrix forces(Matrix unbalanced) {
        return weights.times(onTied()).times(Dense.solve(weights.transformedBy(onTied()), unbalanced));
    }

    /** A row for each rigid member, that gives its elongation. */
    public Matrix constraints() {
        return C;
    }

    /** What temperature and lack of fit make those elongations. */
    public Matrix elongations() {
        return elongations;
    }

    /** The coordinates that follow from the others. */
    public List<Label> tied() {
        return tied;
    }

    public Matrix Z() {
        return Z;
    }

    public Matrix D0() {
        return D0;
    }
}
