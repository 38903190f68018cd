package dev.githook.maven;

import dev.githook.text.Reporter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes to Maven's log. */
public final class MavenLog implements Reporter {
    private final Logger logger = LoggerFactory.getLogger("githook");

    @Override
    public void info(String text) {
        logger.info("githook: {}", text);
    }

    @Override
    public void warn(String text) {
        logger.warn("githook: {}", text);
    }
}
