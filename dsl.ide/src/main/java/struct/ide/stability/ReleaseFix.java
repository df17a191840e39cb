package struct.ide.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import struct.dsl.Edit;
import struct.dsl.Entry;
import struct.dsl.Fix;
import struct.dsl.Place;
import struct.dsl.Role;
import struct.dsl.Statement;
import struct.solver.internal.stability.Remedy;
import struct.solver.model.Effect;
import struct.solver.model.End;
import struct.solver.model.Member;

/** Removes one hinge or one release, and leaves the others that its statement gives. */
final class ReleaseFix {
    private ReleaseFix() {}

    static Fix of(Phrases phrases, Source source, Remedy.RemoveHinge hinge) {
        String name = phrases.nodeName(hinge.node());
        List<Edit> edits = new ArrayList<>();
        for (Place place : phrases.source.hinges(hinge.node())) {
            List<String> covered = phrases.source.nodesOf(place.statement()).stream()
                    .map(phrases::nodeName)
                    .toList();
            edits.add(
                    covered.size() == 1
                            ? source.delete(place.statement())
                            : Source.exclude(place.statement(), Role.NODE, name, covered));
        }
        return new Fix("Remove the hinge at " + name, edits.stream().distinct().toList());
    }

    static Fix of(Phrases phrases, Source source, Remedy.RemoveRelease release) {
        int node = phrases.structure.members().get(release.member()).node(release.end());
        List<String> symbols = release.forces().stream().map(Effect::symbol).toList();
        Predicate<Entry> removed = entry -> Source.is(entry, symbols.toArray(String[]::new));
        List<Edit> edits = new ArrayList<>();
        for (Place place : phrases.source.releases(release.member(), release.end())) {
            if (place.statement().entries().stream().anyMatch(removed)) {
                edits.addAll(without(phrases, source, place.statement(), release, removed));
            }
        }
        return new Fix(
                "Remove the release of " + Phrases.and(symbols) + " on " + phrases.memberName(release.member()) + " at "
                        + phrases.nodeName(node),
                edits);
    }

    private static List<Edit> without(
            Phrases phrases,
            Source source,
            Statement statement,
            Remedy.RemoveRelease release,
            Predicate<Entry> removed) {
        String others = source.entries(statement, removed.negate());
        String all = source.entries(statement, entry -> true);
        List<String> lines = new ArrayList<>();
        int ends = 0;
        for (int index : phrases.source.membersOf(statement)) {
            Member member = phrases.structure.members().get(index);
            for (End end : End.values()) {
                if (phrases.source.releases(index, end).stream()
                        .anyMatch(place -> place.statement().index() == statement.index())) {
                    ends++;
                    String items = index == release.member() && end == release.end() ? others : all;
                    if (!items.isEmpty()) {
                        lines.add("release on " + member.name() + " at " + phrases.nodeName(member.node(end)) + ": "
                                + items);
                    }
                }
            }
        }
        if (lines.isEmpty()) {
            return List.of(source.delete(statement));
        }
        return ends == 1 ? List.of(Source.replaceEntries(statement, others)) : source.replace(statement, lines);
    }
}
