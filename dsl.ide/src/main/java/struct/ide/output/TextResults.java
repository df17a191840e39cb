package struct.ide.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import struct.dsl.Diagnostic;
import struct.dsl.Severity;
import struct.ide.core.Cases;
import struct.ide.core.Figures;
import struct.ide.core.Snapshot;
import struct.solver.model.Axes;
import struct.solver.model.Direction;
import struct.solver.model.Effect;
import struct.solver.model.End;
import struct.solver.model.Structure;
import struct.solver.model.Vec3;
import struct.solver.results.EnvelopeResult;
import struct.solver.results.Equilibrium;
import struct.solver.results.MemberResult;
import struct.solver.results.Noise;
import struct.solver.results.Result;
import struct.solver.results.Solution;

/** Results as tables for people, a case at a time. */
public final class TextResults {
    private final Writer out;
    private final Structure structure;
    private final Readings readings;
    private final ResultWords words;

    private TextResults(Writer out, Structure structure, ResultWords words) {
        this.out = out;
        this.structure = structure;
        this.words = words;
        readings = new Readings(structure);
    }

    /** Writes the results of a model that has a solution. */
    public static void write(Writer out, String file, Snapshot snapshot, Optional<String> chosen, Figures figures)
            throws IOException {
        Structure structure = snapshot.analysis().orElseThrow().structure();
        Solution solution = snapshot.solution().orElseThrow();
        TextResults text = new TextResults(
                out, structure, new ResultWords(snapshot.program().units(), figures));
        text.summary(file, snapshot.diagnostics());
        for (String name : Cases.names(structure, chosen)) {
            if (Cases.isEnvelope(structure, name)) {
                text.envelope(solution.envelope(name));
            } else {
                text.result(solution.result(name));
            }
        }
    }

    private void summary(String file, List<Diagnostic> diagnostics) throws IOException {
        out.write(Printable.of(file) + ": " + structure.kind().label() + ", "
                + count(structure.nodes().size(), "node") + ", "
                + count(structure.members().size(), "member") + ", "
                + count(structure.supports().size(), "support") + "\n");
        for (Diagnostic diagnostic : diagnostics) {
            // Tables get saved without standard error, so what bears on their numbers goes with them.
            if (List.of("indeterminacy", "mechanism", "ill-conditioned").contains(diagnostic.code())) {
                String lead = diagnostic.severity() == Severity.WARNING ? "Warning: " : "";
                out.write(lead + Printable.of(diagnostic.message()) + "\n");
            }
        }
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private void result(Result result) throws IOException {
        boolean isCase = structure.cases().stream().anyMatch(each -> each.name().equals(result.name()));
        title((isCase ? "Case " : "Combination ") + result.name());
        table("Displacements", nodes(Subject.Sort.NODE, result));
        table("Reactions", nodes(Subject.Sort.SUPPORT, result));
        Table bars = new Table()
                .words("member")
                .numbers(heading("N", Measure.FORCE))
                .words("")
                .numbers(heading("elongation", Measure.MOVEMENT));
        Table ends = new Table().words("member").words("at node");
        for (Effect force : structure.kind().forces()) {
            ends.numbers(heading(force.symbol(), Measure.of(force)));
        }
        ends.numbers(heading("elongation", Measure.MOVEMENT));
        Table peaks = new Table()
                .words("member")
                .words("result")
                .numbers("value")
                .words("")
                .numbers(heading("at", Measure.LENGTH))
                .words("");
        for (int member = 0; member < structure.members().size(); member++) {
            MemberResult solved = result.member(member);
            List<Reading> all = readings.member(member, solved, result.noise());
            if (structure.bends(member)) {
                addEnds(ends, member, all, elongation(member, solved, result.noise()));
            } else {
                addBar(bars, member, all.get(0), elongation(member, solved, result.noise()));
            }
            addPeaks(peaks, member, all);
        }
        table("Member end forces, in local axes", ends);
        table("Axial forces", bars);
        table("Peaks along members", peaks);
        equilibrium(result.equilibrium(), result.noise());
    }

    private Table nodes(Subject.Sort sort, Result result) {
        Table table = new Table().words("node");
        for (Direction direction : structure.kind().directions()) {
            table.numbers(
                    sort == Subject.Sort.NODE
                            ? heading(direction.symbol(), Measure.ofDisplacement(direction))
                            : heading(direction.forceSymbol(), Measure.ofReaction(direction)));
        }
        for (Subject subject : Subject.all(structure, sort)) {
            List<String> row = new ArrayList<>(List.of(subject.name(structure)));
            for (Reading reading : readings.of(subject, result)) {
                row.add(reading.notable() ? number(reading, reading.value()) : "");
            }
            table.row(row);
        }
        return table;
    }

    private String elongation(int member, MemberResult result, Noise noise) {
        return structure.forces(member).contains(Effect.N)
                ? words.number(Measure.MOVEMENT, result.elongation(), noise.translation())
                : "";
    }

    private void addBar(Table table, int member, Reading force, String elongation) {
        table.row(List.of(Subject.member(member).name(structure), words.numbers(force), force.sense(), elongation));
    }

    private void addEnds(Table table, int member, List<Reading> all, String elongation) {
        for (End end : End.values()) {
            boolean first = end == End.START;
            List<String> row = new ArrayList<>();
            row.add(first ? Subject.member(member).name(structure) : "");
            row.add(Subject.node(structure.members().get(member).node(end)).name(structure));
            for (Reading force : all.subList(0, structure.forces(member).size())) {
                row.add(number(force, first ? force.value() : force.end()));
            }
            row.add(first ? elongation : "");
            table.row(row);
        }
    }

    private void addPeaks(Table table, int member, List<Reading> all) {
        String name = Subject.member(member).name(structure);
        for (Reading peak : all.subList(structure.forces(member).size(), all.size())) {
            if (peak.notable()) {
                table.row(List.of(name, peak.symbol(), number(peak, peak.value()), unit(peak), at(peak), peak.sense()));
                name = "";
            }
        }
    }

    private void equilibrium(Equilibrium equilibrium, Noise noise) throws IOException {
        Table table = new Table().words("sum of");
        List<String> loads = new ArrayList<>(List.of("loads"));
        List<String> reactions = new ArrayList<>(List.of("reactions"));
        for (Direction direction : structure.kind().directions()) {
            if (!direction.isRotation()) {
                Vec3 axis = Axes.GLOBAL.get(direction.axis());
                table.numbers(heading(direction.forceSymbol(), Measure.FORCE));
                loads.add(words.number(Measure.FORCE, equilibrium.loadForce().dot(axis), noise.force()));
                reactions.add(
                        words.number(Measure.FORCE, equilibrium.reactionForce().dot(axis), noise.force()));
            }
        }
        table("Equilibrium", table.row(loads).row(reactions));
        out.write("  residual " + new Figures(2).brief(equilibrium.residual()) + " of the largest force\n");
    }

    private void envelope(EnvelopeResult envelope) throws IOException {
        title("Envelope " + envelope.name());
        table("Displacements", ranges(Subject.Sort.NODE, envelope));
        table("Reactions", ranges(Subject.Sort.SUPPORT, envelope));
        table("Members", ranges(Subject.Sort.MEMBER, envelope));
    }

    private Table ranges(Subject.Sort sort, EnvelopeResult envelope) {
        Table table = new Table()
                .words(sort == Subject.Sort.MEMBER ? "member" : "node")
                .words("result");
        for (String extreme : List.of("max", "min")) {
            table.numbers(extreme).numbers(heading("at", Measure.LENGTH)).words("case");
        }
        for (Subject subject : Subject.all(structure, sort)) {
            String name = subject.name(structure);
            List<Reading> notable = readings.of(subject, envelope).stream()
                    .filter(Reading::notable)
                    .toList();
            for (int i = 0; i < notable.size(); i++) {
                Reading max = notable.get(i);
                // A result that is the same in every case has one reading; any other has its max and then its min.
                Reading min = max.qualifier().isEmpty() ? max : notable.get(++i);
                table.row(List.of(
                        name,
                        heading(max.symbol(), max.measure()),
                        number(max, max.value()),
                        at(max),
                        max.governing(),
                        number(min, min.end()),
                        at(min),
                        min.governing()));
                name = "";
            }
        }
        return table;
    }

    private String number(Reading reading, double value) {
        return reading.isDetermined()
                ? words.number(reading.measure(), value, reading.noise())
                : ResultWords.UNDETERMINED;
    }

    private String unit(Reading reading) {
        return reading.isDetermined() ? reading.measure().unit(words.units()) : "";
    }

    private String at(Reading reading) {
        return reading.at().isPresent() ? words.figures().brief(reading.at().getAsDouble()) : "";
    }

    private String heading(String symbol, Measure measure) {
        return symbol + " (" + measure.unit(words.units()) + ")";
    }

    private void title(String title) throws IOException {
        out.write("\n" + title + "\n" + "=".repeat(Printable.width(title)) + "\n");
    }

    private void table(String caption, Table table) throws IOException {
        if (!table.isEmpty()) {
            out.write("\n" + caption + "\n" + table.text("  "));
        }
    }
}
