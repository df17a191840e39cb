package struct.ide.output;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns, for a monospace font. A column with nothing under its heading is left out. */
public final class Table {
    private final List<String> headings = new ArrayList<>();
    private final List<Boolean> numeric = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** Adds a column that is aligned on the left. */
    public Table words(String heading) {
        return column(heading, false);
    }

    /** Adds a column that is aligned on the right. */
    public Table numbers(String heading) {
        return column(heading, true);
    }

    private Table column(String heading, boolean right) {
        headings.add(heading);
        numeric.add(right);
        return this;
    }

    /** Adds a row, with one cell for each column. */
    public Table row(List<String> cells) {
        if (cells.size() != headings.size()) {
            throw new IllegalArgumentException(cells.size() + " cells for " + headings.size() + " columns");
        }
        rows.add(cells);
        return this;
    }

    public List<String> headings() {
        return List.copyOf(headings);
    }

    public boolean isNumeric(int column) {
        return numeric.get(column);
    }

    public List<List<String>> rows() {
        return List.copyOf(rows);
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** The headings and the rows as whole lines, each starting with {@code indent}. */
    public String text(String indent) {
        int[] widths = new int[headings.size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], Printable.width(row.get(i)));
            }
        }
        for (int i = 0; i < widths.length; i++) {
            widths[i] = widths[i] == 0 ? 0 : Math.max(widths[i], Printable.width(headings.get(i)));
        }
        StringBuilder text = new StringBuilder();
        line(text, indent, headings, widths);
        for (List<String> row : rows) {
            line(text, indent, row, widths);
        }
        return text.toString();
    }

    private void line(StringBuilder text, String indent, List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder(indent);
        for (int i = 0; i < widths.length; i++) {
            if (widths[i] > 0) {
                String cell = cells.get(i);
                String gap = " ".repeat(widths[i] - Printable.width(cell));
                line.append(numeric.get(i) ? gap + cell : cell + gap).append("  ");
            }
        }
        text.append(line.toString().stripTrailing()).append('\n');
    }
}
