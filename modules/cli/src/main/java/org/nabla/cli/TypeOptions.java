package org.nabla.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nabla.plugin.settings.DetectionSettings;
import picocli.CommandLine.Option;

/** Which edges are known. */
final class TypeOptions {
    @Option(
            names = "--type-column",
            paramLabel = "NAME",
            description =
                    "Where the types are: a column's title, id or number, or Label or Kind. Default: the evident one.")
    private @Nullable String column;

    @Option(
            names = "--known",
            paramLabel = "VALUE",
            description = "A known type; repeat it for several. Default: every value but marks such as NA.")
    private @Nullable List<String> known;

    @Option(names = "--pool-known", description = "Treat all known types as one.")
    private boolean pool;

    boolean isAnyGiven() {
        return column != null || known != null || pool;
    }

    @Nullable
    String column() {
        return column;
    }

    DetectionSettings settings(NetworkFile opened) {
        return new DetectionSettings()
                .typeColumn(opened.typeColumnFor(column))
                .knownTypes(known)
                .poolKnown(pool);
    }
}
