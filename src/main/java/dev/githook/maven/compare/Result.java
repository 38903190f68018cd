package dev.githook.maven.compare;

import java.util.Optional;
import java.util.Set;

/**
 * What one side has made of a sample.
 *
 * @param findings those about the sample's files, as a hook prints them; nothing if they cannot be read
 * @param failure why the run failed; empty if it passed
 */
record Result(Sample files, Optional<Set<String>> findings, String failure, long millis) {}
