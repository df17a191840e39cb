package struct.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * Markdown as text with styles, which needs no browser and so lets no markup through. Prose is broken into lines here,
 * because a widget that wraps would wrap the matrices too.
 */
record RichText(String text, List<Span> spans) {
    private static final int WIDTH = 90;
    private static final Pattern WORD = Pattern.compile("[^ ]+ *| +");

    enum Style {
        BOLD,
        ITALIC,
        CODE
    }

    /** Spans are in order and do not overlap. */
    record Span(int start, int length, Style style) {}

    static RichText fromMarkdown(String markdown) {
        var writer = new Writer();
        Parser.builder().build().parse(markdown).accept(writer);
        return new RichText(writer.text.toString(), writer.spans);
    }

    private static final class Writer extends AbstractVisitor {
        private final StringBuilder text = new StringBuilder();
        private final List<Span> spans = new ArrayList<>();
        private final List<Style> styles = new ArrayList<>();

        @Override
        public void visit(Paragraph paragraph) {
            if (!(paragraph.getParent() instanceof ListItem) || paragraph.getPrevious() != null) {
                startBlock();
            }
            visitChildren(paragraph);
        }

        @Override
        public void visit(Heading heading) {
            startBlock();
            styled(Style.BOLD, () -> visitChildren(heading));
        }

        @Override
        public void visit(ListItem item) {
            if (item.getPrevious() == null) {
                startBlock();
            } else {
                text.append('\n');
            }
            text.append("• ");
            visitChildren(item);
        }

        @Override
        public void visit(FencedCodeBlock block) {
            codeBlock(block.getLiteral());
        }

        @Override
        public void visit(IndentedCodeBlock block) {
            codeBlock(block.getLiteral());
        }

        @Override
        public void visit(HtmlBlock block) {
            codeBlock(block.getLiteral());
        }

        @Override
        public void visit(StrongEmphasis strong) {
            styled(Style.BOLD, () -> visitChildren(strong));
        }

        @Override
        public void visit(Emphasis emphasis) {
            styled(Style.ITALIC, () -> visitChildren(emphasis));
        }

        @Override
        public void visit(Code code) {
            styled(Style.CODE, () -> prose(code.getLiteral()));
        }

        @Override
        public void visit(Text plain) {
            prose(plain.getLiteral());
        }

        @Override
        public void visit(HtmlInline html) {
            prose(html.getLiteral());
        }

        @Override
        public void visit(SoftLineBreak lineBreak) {
            prose(" ");
        }

        @Override
        public void visit(HardLineBreak lineBreak) {
            text.append('\n');
        }

        private void startBlock() {
            if (!text.isEmpty()) {
                text.append("\n\n");
            }
        }

        private void codeBlock(String lines) {
            startBlock();
            styled(Style.CODE, () -> append(lines.stripTrailing()));
        }

        private void styled(Style style, Runnable content) {
            styles.add(style);
            content.run();
            styles.remove(styles.size() - 1);
        }

        private void prose(String words) {
            var wrapped = new StringBuilder();
            int column = text.length() - text.lastIndexOf("\n") - 1;
            boolean afterSpace = !text.isEmpty() && text.charAt(text.length() - 1) == ' ';
            for (Matcher word = WORD.matcher(words); word.find(); afterSpace = true) {
                if (afterSpace && column + word.group().strip().length() > WIDTH) {
                    wrapped.append('\n');
                    column = 0;
                }
                wrapped.append(word.group());
                column += word.group().length();
            }
            append(wrapped.toString());
        }

        private void append(String piece) {
            if (!styles.isEmpty() && !piece.isEmpty()) {
                spans.add(new Span(text.length(), piece.length(), styles.get(styles.size() - 1)));
            }
            text.append(piece);
        }
    }
}
