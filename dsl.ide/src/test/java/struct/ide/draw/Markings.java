package struct.ide.draw;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** An element of an SVG or HTML document, as an XML parser reads it. Markup that is not well formed fails the test. */
public record Markings(Element element) {
    public static Markings parse(String xml) {
        try {
            return new Markings(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(xml)))
                    .getDocumentElement());
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError(e);
        }
    }

    /** The elements within it that have a tag, or all for {@code *}. */
    public List<Markings> all(String tag) {
        NodeList found = element.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> new Markings((Element) found.item(i)))
                .toList();
    }

    public List<Markings> all(String tag, String attribute, String value) {
        return all(tag).stream()
                .filter(each -> each.get(attribute).equals(value))
                .toList();
    }

    public List<String> texts(String tag) {
        return all(tag).stream().map(Markings::text).toList();
    }

    public String get(String attribute) {
        return element.getAttribute(attribute);
    }

    double number(String attribute) {
        return Double.parseDouble(get(attribute));
    }

    public String text() {
        return element.getTextContent();
    }
}
