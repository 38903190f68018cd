package dev.githook.pom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.ctc.wstx.stax.WstxInputFactory;
import dev.githook.text.Encoding;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.input.XmlStreamReader;
import org.codehaus.stax2.XMLStreamReader2;

/** The text of an XML file. The parser only tells where things are; an edit is a splice, and gives a new value. */
public final class XmlFile {
    /** New text for an element. */
    public record Change(Element element, String text) {}

    private final Path path;
    private final Charset charset;
    private final String text;
    private final Element root;

    private XmlFile(Path path, Charset charset, String text) {
        this.path = path;
        this.charset = charset;
        this.text = text;
        this.root = parse();
    }

    public static XmlFile read(Path path) throws IOException {
        byte[] bytes = Files.readAllBytes(path);
        try (XmlStreamReader declared =
                XmlStreamReader.builder().setByteArray(bytes).setLenient(true).get()) {
            Charset charset = Encoding.marked(bytes).orElse(Charset.forName(declared.getEncoding()));
            // Where the bytes are not what they claim to be, Latin-1 at least gives each of them back.
            charset = Arrays.equals(new String(bytes, charset).getBytes(charset), bytes) ? charset : ISO_8859_1;
            return new XmlFile(path, charset, new String(bytes, charset));
        }
    }

    public Path path() {
        return path;
    }

    public Element root() {
        return root;
    }

    public byte[] bytes() {
        return text.getBytes(charset);
    }

    /** Adds the markup as the last child at a path below {@code parent}, making what is missing of that path. */
    public XmlFile append(Element parent, List<String> path, Markup markup) {
        Optional<Element> next = path.isEmpty() ? Optional.empty() : parent.find(path.get(0));
        if (next.isPresent()) {
            return append(next.get(), path.subList(1, path.size()), markup);
        }
        String outer = indentOf(parent);
        String inner = parent.children().stream()
                .filter(this::startsItsLine)
                .map(this::indentOf)
                .findFirst()
                .orElse(outer + step());
        String lines = "\n" + inner + markup.within(path).render(inner, step());
        if (parent.isSelfClosing()) {
            return splice(
                    parent.end() - "/>".length(),
                    parent.end(),
                    ">" + lines + "\n" + outer + "</" + parent.name() + ">");
        }
        int at = text.substring(0, parent.contentEnd()).stripTrailing().length();
        int lineEnd = text.indexOf(lineEnd(), at);
        boolean closesOnItsOwnLine = lineEnd >= 0 && lineEnd < parent.contentEnd();
        return closesOnItsOwnLine
                ? splice(lineEnd, lineEnd, lines)
                : splice(parent.contentEnd(), parent.contentEnd(), lines + "\n" + outer);
    }

    public XmlFile replace(Element element, Markup markup) {
        return splice(element.start(), element.end(), markup.render(indentOf(element), step()));
    }

    /** Puts the element's content, untouched, inside a new child. */
    public XmlFile wrapContent(Element element, String name) {
        String outer = indentOf(element);
        String wrapped = asInFile("\n" + outer + step() + "<" + name + ">")
                + text.substring(element.contentStart(), element.contentEnd())
                + asInFile("</" + name + ">\n" + outer);
        return new XmlFile(
                path,
                charset,
                text.substring(0, element.contentStart()) + wrapped + text.substring(element.contentEnd()));
    }

    /** Sets the text of elements, leaving the space and the comments around it. */
    public XmlFile set(List<Change> changes) {
        StringBuilder edited = new StringBuilder(text);
        for (Change change : changes.stream()
                .distinct()
                .sorted(Comparator.comparingInt(one -> -one.element().start()))
                .toList()) {
            Element element = change.element();
            String escaped = encodable(Markup.escape(change.text()));
            String content = text.substring(element.contentStart(), element.contentEnd());
            int at = Pattern.compile("(?s)<!--.*?-->")
                    .matcher(content)
                    .replaceAll(comment -> " ".repeat(comment.group().length()))
                    .indexOf(element.text());
            if (element.isSelfClosing()) {
                edited.replace(
                        element.end() - "/>".length(), element.end(), ">" + escaped + "</" + element.name() + ">");
            } else if (at < 0) {
                edited.replace(element.contentStart(), element.contentEnd(), escaped);
            } else {
                edited.replace(
                        element.contentStart() + at,
                        element.contentStart() + at + element.text().length(),
                        escaped);
            }
        }
        return new XmlFile(path, charset, edited.toString());
    }

    private XmlFile splice(int from, int to, String lines) {
        return new XmlFile(path, charset, text.substring(0, from) + asInFile(lines) + text.substring(to));
    }

    private String asInFile(String lines) {
        return encodable(lines).replace("\n", lineEnd());
    }

    private String encodable(String plain) {
        return plain.codePoints()
                .mapToObj(c ->
                        charset.newEncoder().canEncode(Character.toString(c)) ? Character.toString(c) : "&#" + c + ";")
                .collect(Collectors.joining());
    }

    private String lineEnd() {
        return text.contains("\r\n") ? "\r\n" : "\n";
    }

    /** One level of the file's indentation. */
    private String step() {
        return root.children().stream()
                .filter(this::startsItsLine)
                .map(this::indentOf)
                .findFirst()
                .orElse("  ");
    }

    private boolean startsItsLine(Element element) {
        return text.substring(text.lastIndexOf('\n', element.start()) + 1, element.start())
                .isBlank();
    }

    private String indentOf(Element element) {
        String line = text.substring(text.lastIndexOf('\n', element.start()) + 1, element.start());
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    private Element parse() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Maven accepts HTML's entities, such as &oslash;.
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        int skipped = Math.max(0, text.indexOf('<'));
        try {
            XMLStreamReader2 reader =
                    (XMLStreamReader2) factory.createXMLStreamReader(new StringReader(text.substring(skipped)));
            while (!reader.isStartElement()) {
                reader.next();
            }
            return element(reader, skipped);
        } catch (XMLStreamException e) {
            throw new UserError(
                    path + " is not well-formed XML: "
                            + Printable.line(String.valueOf(e.getMessage()).replace('\n', ' ')),
                    e);
        }
    }

    private Element element(XMLStreamReader2 reader, int skipped) throws XMLStreamException {
        String name = reader.getLocalName();
        int contentStart = skipped + (int) reader.getLocationInfo().getEndingCharOffset();
        StringBuilder own = new StringBuilder();
        List<Element> children = new ArrayList<>();
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(element(reader, skipped));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                own.append(reader.getText());
            }
        }
        int end = skipped + (int) reader.getLocationInfo().getEndingCharOffset();
        int contentEnd = end == contentStart ? end : text.lastIndexOf('<', end - 1);
        return new Element(
                name,
                text.lastIndexOf('<', contentStart - 1),
                contentStart,
                contentEnd,
                end,
                own.toString().strip(),
                children);
    }
}
