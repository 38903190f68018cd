package dev.githook.release.forge;

import dev.githook.base.config.Setting;
import java.net.URI;
import java.util.List;

/** A forge's API for the releases of one repository. */
public interface ReleaseApi {
    /** What a call of {@link #publish} has done. */
    enum Outcome {
        PUBLISHED,
        LEFT_AS_DRAFT,
        /** It was public, and has now got what it lacked. */
        COMPLETED,
        EXISTED
    }

    /** The forge's name, as the id of a server in settings.xml. */
    String serverId();

    URI endpoint();

    /** The variables that may hold a token. The first wins over settings.xml, and the others come after it. */
    List<String> tokenVariables();

    List<Setting> headers(Token token);

    /** Does what is still missing of the release. After a failure at any point, it can be called again. */
    Outcome publish(ForgeRelease release, ForgeClient client);
}
