package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.BuildPlugin;

/** Spring's formatter. */
final class SpringJavaFormat extends BuildPlugin {
    SpringJavaFormat() {
        super(
                "spring-javaformat",
                "spring-javaformat",
                "io.spring.javaformat:spring-javaformat-maven-plugin",
                "apply",
                "validate");
    }
}
