package dev.githook.builtin.buildplugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.files.Disk;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The XML file that a linter has written, and the files that it was given.
 *
 * @param top the top of the tree that the linter ran in
 * @param module the module's directory; it and the paths are relative to that top
 * @param parameters gives the value of one of the goal's parameters
 */
public record LintResult(
        File file, Path top, String module, Collection<String> paths, UnaryOperator<String> parameters) {
    /** A text with the paths in it made relative to the top. */
    public String withShortPaths(String text) {
        return text.replace(top + File.separator, "");
    }

    /** The path of a file that the linter names. A relative name may start at any directory. */
    public String path(String name) {
        String shortened = withShortPaths(name).replace(File.separatorChar, '/');
        if (new File(name).isAbsolute()) {
            return shortened;
        }
        String end = "/" + shortened.replaceFirst("^(\\.\\./)+", "");
        return paths.stream()
                .filter(path -> (Disk.slashed(top) + "/" + path).endsWith(end))
                .min(Comparator.comparing((String path) -> !path.startsWith(module))
                        .thenComparingInt(String::length))
                .orElse(shortened);
    }

    /**
     * Gives the file to the handler, and returns whether it was whole. Most results have no finding. So the parser is
     * loaded only if the file has the text {@code sign}.
     */
    public boolean parse(String sign, DefaultHandler handler) {
        try {
            byte[] xml = Files.readAllBytes(file.toPath());
            if (new String(xml, ISO_8859_1).contains(sign)) {
                SAXParserFactory.newDefaultInstance().newSAXParser().parse(new ByteArrayInputStream(xml), handler);
            }
            return true;
        } catch (IOException | SAXException | ParserConfigurationException missingOrCutShort) {
            return false;
        }
    }
}
