package struct.bench;

import org.eclipse.lsp4j.Position;

/** The language server, over the protocol. */
final class EditorRows {
    private static final int EDITS = 10_000;
    private static final int BURST = 5;
    /** Over the edits between the two measurements, this is about 100 bytes for each. */
    private static final double FLAT_BYTES = 1e6;

    private EditorRows() {}

    static void edit(Table table) throws Exception {
        edit(table, "3 members", "portal", Models.portal(), 0.02, 100);
        edit(table, "n = 6", "frame6", Models.frame(6), 0.1, 30);
        edit(table, "n = 10", "frame10", Models.frame(10), 0.5, 10);
    }

    private static void edit(Table table, String size, String name, String text, double target, int runs)
            throws Exception {
        Editor.open(
                name,
                text,
                editor -> table.timed("edit to diagnostics, " + size, target, Samples.of(runs, runs, () -> {
                    editor.edit();
                    editor.awaitSolution();
                })));
    }

    /** Requests follow each other from the moment of an edit until its solution, on a member's first node. */
    static void busy(Table table) throws Exception {
        String text = Models.frame(20);
        String before = text.substring(0, text.indexOf('(', text.indexOf("\nmember ")) + 2);
        var node = new Position((int) before.lines().count() - 1, before.length() - before.lastIndexOf('\n') - 1);
        var hovers = new Samples();
        var completions = new Samples();
        var errors = new Samples();
        Editor.open("frame20", text, editor -> {
            editor.hover(node);
            editor.complete(node);
            for (int run = 0; run < 3; run++) {
                editor.edit();
                double solving = Samples.seconds(() -> {
                    while (!editor.isSolved()) {
                        hovers.add(Samples.seconds(() -> editor.hover(node)));
                        completions.add(Samples.seconds(() -> editor.complete(node)));
                        Thread.sleep(100);
                    }
                });
                editor.edit();
                Thread.sleep((long) (1000 * solving / 2));
                editor.mistype();
                errors.add(Samples.seconds(editor::awaitError));
            }
        });
        whileSolving(table, "hover", hovers);
        whileSolving(table, "completion", completions);
        table.row("edit to a name error while n = 20 is solved", Table.time(errors.median()));
    }

    private static void whileSolving(Table table, String request, Samples samples) {
        String measured = Table.time(samples.median()) + " (slowest " + Table.time(samples.max()) + ")";
        table.row(request + " while n = 20 is solved", "100 ms", measured, samples.median() <= 0.1);
    }

    static void memory(Table table) throws Exception {
        Editor.open("portal", Models.portal(), editor -> {
            type(editor, EDITS / 10);
            double early = editor.liveBytes();
            type(editor, EDITS - EDITS / 10);
            double late = editor.liveBytes();
            table.row(
                    "server's live heap after " + EDITS / 10 + " and " + EDITS + " edits",
                    "flat",
                    Table.megabytes(early) + ", " + Table.megabytes(late),
                    late - early <= FLAT_BYTES);
        });
    }

    /** In bursts, so that there are overtaken analyses as well as finished ones. */
    private static void type(Editor editor, int edits) throws Exception {
        for (int edit = 1; edit <= edits; edit++) {
            editor.edit();
            if (edit % BURST == 0) {
                editor.awaitSolution();
            }
        }
    }
}
