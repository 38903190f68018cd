package dev.githook.builtin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.SafeXml;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import javax.xml.parsers.SAXParser;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Refuses XML that is not well-formed. It loads no DTD and no external entity. */
final class XmlSyntax implements BuiltInCheck {

    @Override
    public void run(CheckRun run) throws IOException {
        SAXParser parser = SafeXml.parser();
        for (FileVersion file : run.readableFiles()) {
            try {
                byte[] xml = file.bytes();
                if (file.name().equals("pom.xml")) {
                    xml = withoutHtmlEntities(xml);
                }
                parser.parse(new ByteArrayInputStream(xml), new DefaultHandler());
            } catch (SAXParseException e) {
                run.refuse(file, e.getLineNumber(), Reason.of(e));
            } catch (UnsupportedEncodingException e) {
                run.refuse(file, 1, "the encoding " + Printable.quoted(Reason.of(e)) + " is unknown");
            } catch (SAXException | IOException e) {
                run.refuse(file, Reason.of(e));
            }
        }
    }

    /** Maven accepts the entities of HTML in a POM, where they often spell names. */
    private static byte[] withoutHtmlEntities(byte[] pom) {
        return new String(pom, ISO_8859_1).replaceAll("&[A-Za-z]+;", "&amp;").getBytes(ISO_8859_1);
    }
}
