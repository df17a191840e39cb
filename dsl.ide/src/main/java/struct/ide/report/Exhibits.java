package struct.ide.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import struct.ide.core.Figures;
import struct.ide.core.Snapshot;
import struct.ide.draw.Drawing;
import struct.ide.draw.Show;
import struct.ide.draw.View;
import struct.ide.output.ResultTables.Captioned;
import struct.solver.model.Structure;

/** Adds drawings and tables while the report has room for them, and says what it leaves out. */
final class Exhibits {
    /** In characters. A browser opens and prints this much without strain. */
    private static final int ROOM = 6_000_000;

    /** A member takes about this many characters in a drawing of its results. */
    private static final int PER_MEMBER = 300;

    /** A table is whole or absent, since its first rows alone would hide the values that govern. */
    private static final int MOST_LISTED = 300;

    /** A plane structure with no more members than this is still clear at half the width of a page. */
    private static final int MOST_PAIRED = 8;

    private final Snapshot snapshot;
    private final Structure structure;
    private final Figures figures;
    private int room = ROOM;

    Exhibits(Snapshot snapshot, Structure structure, Figures figures) {
        this.snapshot = snapshot;
        this.structure = structure;
        this.figures = figures;
    }

    void drawings(Html html, List<Show> shows, Optional<String> loadCase) {
        int drawn = 0;
        boolean paired = shows.size() > 1
                && structure.kind().isPlane()
                && structure.members().size() <= MOST_PAIRED;
        html.markup("<div class=\"drawings" + (paired ? " paired" : "") + "\">\n");
        for (Show show : shows) {
            if (room > (long) PER_MEMBER * structure.members().size()) {
                View view = new View(show, loadCase, OptionalInt.empty(), Optional.empty(), figures, false);
                String svg = paired ? Drawing.smallSvg(snapshot, view) : Drawing.svg(snapshot, view);
                if (svg.length() <= room) {
                    html.markup("<figure>" + svg + "</figure>");
                    drawn++;
                }
                room -= svg.length();
            }
        }
        html.markup("</div>\n");
        if (drawn < shows.size()) {
            html.omission("There is no room here for " + (drawn == 0 ? "drawings" : "more drawings")
                    + ". Use struct draw for them.");
        }
    }

    /** Returns whether they fit. If not, {@code otherwise} is said in their place. */
    boolean tables(Html html, Supplier<List<Captioned>> tables, String otherwise) {
        if (room <= 0 || Math.max(structure.nodes().size(), structure.members().size()) > MOST_LISTED) {
            html.omission(otherwise);
            return false;
        }
        int before = html.length();
        tables.get().forEach(each -> html.table(each.caption(), each.table()));
        room -= html.length() - before;
        return true;
    }
}
