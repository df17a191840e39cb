package struct.ide.stability;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import struct.dsl.Program;
import struct.solver.Analysis;
import struct.solver.internal.stability.Cause;
import struct.solver.internal.stability.Diagnosis;
import struct.solver.internal.stability.Fault;
import struct.solver.internal.stability.Redundancy;
import struct.solver.results.Stability;

/** Says whether a structure would stand without one of its parts. Each answer costs one verdict, and no solve. */
public final class Removal {
    private Removal() {}

    /** One sentence; none if the structure does not stand even now. */
    public static Optional<String> ofMember(Program program, Analysis analysis, int member) {
        return sentence(new Phrases(program, analysis), redundancy -> redundancy.withoutMember(member));
    }

    /** The same for all of the support at a node. */
    public static Optional<String> ofSupport(Program program, Analysis analysis, int node) {
        return sentence(new Phrases(program, analysis), redundancy -> redundancy.withoutSupport(node));
    }

    private static Optional<String> sentence(Phrases phrases, Function<Redundancy, Stability> removal) {
        if (!phrases.analysis.stability().isStable()) {
            return Optional.empty();
        }
        Stability rest = removal.apply(phrases.diagnosis().redundancy());
        if (rest.isStable()) {
            int degree = rest.staticDegree();
            return Optional.of("The structure would stand without it, and be statically "
                    + (degree == 0 ? "determinate." : "indeterminate to degree " + degree + "."));
        }
        List<Fault> faults = Diagnosis.of(rest).faults();
        return Optional.of(
                faults.stream().allMatch(fault -> fault.cause() == Cause.UNJOINED_NODE)
                        ? "Nothing else holds " + phrases.nodes(rest.movingNodes()) + ", so the structure needs it."
                        : "The structure would not stand without it: " + phrases.nodes(rest.movingNodes())
                                + " could move.");
    }
}
