package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.ParameterTable;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** formatter-maven-plugin. It also takes web files, each kind unless it is told to skip it. */
final class EclipseFormatter extends BuildPlugin {
    EclipseFormatter() {
        super("formatter", "formatter", "net.revelc.code.formatter:formatter-maven-plugin", "format", "validate");
    }

    @Override
    public ParameterTable parameters() {
        return new ParameterTable()
                .values(
                        "compilerCompliance compilerSource compilerTargetPlatform encoding excludes includeResources includes")
                .values("javaExclusionPattern lineEnding removeTrailingWhitespace useEclipseDefaults skipCssFormatting")
                .values("skipHtmlFormatting skipJavaFormatting skipJsFormatting skipJsonFormatting skipXmlFormatting")
                .files("configCssFile configFile configHtmlFile configJsFile configJsonFile configXmlFile")
                .sources("directories sourceDirectory testSourceDirectory")
                .own("basedir cachedir project skipFormatting skipFormattingCache targetDirectory");
    }

    @Override
    public boolean isSkipped(GoalSettings settings, String goalName) {
        return settings.isOn("skipFormatting");
    }

    @Override
    public List<Place> placesOfFiles() {
        return List.of(Place.MODULE);
    }

    @Override
    public List<PluginSettings> prepare(GoalSettings settings) {
        return List.of(settings.finish(List.of("*.{java,js,html,xml,json,css}")));
    }

    /**
     * Checks that the style file can be found without Maven, where it may come from a build extension. The goal's trial
     * cannot show this, because the goal reads no style when it has no files to format.
     */
    @Override
    public Optional<String> review(PluginSettings settings, Function<String, Optional<byte[]>> resources) {
        String style = settings.parameter("configFile");
        if (Boolean.parseBoolean(settings.parameter("useEclipseDefaults"))
                || resources.apply(style).isPresent()) {
            return Optional.empty();
        }
        return Optional.of("<configFile> is neither a file nor in the plugin's jars");
    }
}
