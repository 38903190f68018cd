package dev.githook.maven.goal;

import dev.githook.maven.OwnerProject;
import dev.githook.maven.Vendoring;
import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Copies this plugin into .mvn/githook/repository and makes the POM use that copy, so that a clone builds although no
 * Maven repository has the plugin. It stages nothing.
 */
@Mojo(name = "vendor", aggregator = true, threadSafe = true)
public class VendorMojo extends GithookMojo {
    @Inject
    private Vendoring vendoring;

    @Override
    void run(OwnerProject owner) throws IOException {
        vendoring.run();
    }
}
