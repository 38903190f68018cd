package dev.githook.builtin.content;

import dev.githook.text.DataLimits;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;

/** The JDK's XML parser, set up for files that anybody may have written. It loads no DTD and no external entity. */
public final class SafeXml {
    private static final int MOST_EXPANSIONS = 64_000;

    private SafeXml() {}

    public static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            SAXParser parser = factory.newSAXParser();
            // The JDK's own limits differ between its versions, and a verdict must not.
            parser.setProperty("jdk.xml.maxElementDepth", DataLimits.DEEPEST);
            parser.setProperty("jdk.xml.entityExpansionLimit", MOST_EXPANSIONS);
            parser.setProperty("jdk.xml.elementAttributeLimit", MOST_EXPANSIONS);
            parser.setProperty("jdk.xml.totalEntitySizeLimit", FileVersion.LARGEST);
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", FileVersion.LARGEST);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new UserError(
                    "this JDK's XML parser cannot be set up safely: " + Reason.of(e)
                            + ". Run mvn githook:install with another JDK",
                    e);
        }
    }
}
