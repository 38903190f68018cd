package dev.githook.builtin.secret;

import dev.githook.builtin.content.SafeXml;
import dev.githook.text.SettingNode;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Reads XML into nodes. An attribute becomes a child of its element. */
final class XmlSettings extends DefaultHandler {
    /** An element whose end has not come yet. {@code from} is where its content starts. */
    private record Open(int from, StringBuilder text, List<SettingNode> children) {}

    private final String text;
    private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
    private final Deque<Open> open = new ArrayDeque<>(List.of(new Open(0, new StringBuilder(), new ArrayList<>())));
    private Locator locator = new LocatorImpl();

    private XmlSettings(String text) {
        this.text = text;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            lineStarts.add(at + 1);
        }
    }

    /** Nothing if the text is not well-formed. */
    static Optional<SettingNode> parse(String text) {
        XmlSettings handler = new XmlSettings(text);
        try {
            // The parser would take a CR for the end of a line too, and count other lines than git does.
            SafeXml.parser().parse(new InputSource(new StringReader(text.replace('\r', ' '))), handler);
            return Optional.of(
                    new SettingNode("", "", 0, 0, handler.open.element().children()));
        } catch (SAXException | IOException notWellFormed) {
            return Optional.empty();
        }
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String namespace, String localName, String name, Attributes attributes) {
        int endOfTag = position();
        int startOfTag = Math.max(0, text.lastIndexOf('<', endOfTag - 1));
        List<SettingNode> children = new ArrayList<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            children.add(
                    new SettingNode(attributes.getQName(i), attributes.getValue(i), startOfTag, endOfTag, List.of()));
        }
        open.push(new Open(endOfTag, new StringBuilder(), children));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().text().append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String localName, String name) {
        Open element = open.pop();
        String value = element.text().toString().strip();
        int endTag = Math.max(element.from(), text.lastIndexOf('<', position() - 1));
        open.element().children().add(new SettingNode(name, value, element.from(), endTag, element.children()));
    }

    /** The index after the tag that the parser has just read. */
    private int position() {
        int line = Math.min(lineStarts.size(), Math.max(1, locator.getLineNumber()));
        return Math.min(text.length(), lineStarts.get(line - 1) + Math.max(1, locator.getColumnNumber()) - 1);
    }
}
