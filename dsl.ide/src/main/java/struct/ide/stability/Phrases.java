package struct.ide.stability;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import struct.dsl.Place;
import struct.dsl.Program;
import struct.dsl.SourceMap;
import struct.dsl.Span;
import struct.dsl.syntax.Words;
import struct.ide.core.Figures;
import struct.solver.Analysis;
import struct.solver.internal.stability.Diagnosis;
import struct.solver.model.Member;
import struct.solver.model.Structure;
import struct.solver.model.Vec3;

/** An analysed text, and the names and places by which messages speak of its parts. */
final class Phrases {
    /** A longer list is cut short. */
    private static final int LONGEST = 6;

    static final Figures ROUGH = new Figures(2);

    final Program program;
    final SourceMap source;
    final Analysis analysis;
    final Structure structure;

    Phrases(Program program, Analysis analysis) {
        this.program = program;
        this.analysis = analysis;
        source = program.sourceMap();
        structure = analysis.structure();
    }

    Diagnosis diagnosis() {
        return Diagnosis.of(analysis.stability());
    }

    String nodeName(int node) {
        return structure.nodes().get(node).name();
    }

    String memberName(int member) {
        return structure.members().get(member).name();
    }

    /** {@code A, B and C}. */
    String nodeNames(List<Integer> nodes) {
        return list(nodes, this::nodeName);
    }

    /** {@code nodes A, B and C}. */
    String nodes(List<Integer> nodes) {
        return plural(nodes.size(), "node ", "nodes ") + nodeNames(nodes);
    }

    String node(int node) {
        return nodes(List.of(node));
    }

    /** {@code bars 1 and 2}, by the word that declared them. */
    String members(List<Integer> members) {
        String noun =
                allAre(members, Member.Type.BAR) ? "bar" : allAre(members, Member.Type.SPRING) ? "spring" : "member";
        return noun + plural(members.size(), " ", "s ") + list(members, this::memberName);
    }

    String member(int member) {
        return members(List.of(member));
    }

    private boolean allAre(List<Integer> members, Member.Type type) {
        return members.stream()
                .allMatch(member -> structure.members().get(member).type() == type);
    }

    private static String list(List<Integer> items, IntFunction<String> name) {
        return list(items.stream().map(name::apply).toList());
    }

    static String list(List<String> items) {
        int shown = LONGEST - 2;
        return items.size() > LONGEST
                ? String.join(", ", items.subList(0, shown)) + " and " + (items.size() - shown) + " more"
                : and(items);
    }

    static String and(List<String> words) {
        return Words.list(words, "and");
    }

    static String plural(int count, String one, String many) {
        return count == 1 ? one : many;
    }

    static String count(int count, String noun) {
        return count + " " + noun + plural(count, "", "s");
    }

    static String capital(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** {@code y}, or a unit vector such as {@code (0.71, -0.71)}. */
    String direction(Vec3 vector) {
        Vec3 unit = vector.unit();
        for (int axis = 0; axis < 3; axis++) {
            if (Math.abs(unit.get(axis)) > 1 - 1e-9) {
                return "xyz".substring(axis, axis + 1);
            }
        }
        return (structure.kind().isPlane() ? List.of(0, 1) : List.of(0, 1, 2))
                .stream().map(axis -> ROUGH.brief(unit.get(axis))).collect(Collectors.joining(", ", "(", ")"));
    }

    /** As a node's coordinates are written. */
    String point(Vec3 point) {
        return structure.kind().axes().stream()
                .map(axis -> new Figures(6).brief(point.get(axis)))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    String length(double value) {
        return new Figures(3).brief(value) + " " + program.units().length().symbol();
    }

    Span structureSpan() {
        return source.structure().orElseThrow().span();
    }

    Span nodeSpan(int node) {
        return head(source.node(node));
    }

    Span memberSpan(int member) {
        return head(source.member(member));
    }

    /** A statement from its keyword up to the name of the part. */
    static Span head(Place place) {
        return place.keyword().cover(place.name());
    }
}
