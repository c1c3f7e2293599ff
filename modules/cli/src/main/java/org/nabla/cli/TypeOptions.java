package org.nabla.cli;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.unusable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.analysis.labels.TypeList;
import org.nabla.analysis.types.TypeTable;
import org.nabla.core.Work;
import org.nabla.io.text.TypeValues;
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
            description = "A known type; repeat it for several. Default: every value but such as unknown or NA.")
    private @Nullable List<String> known;

    @Option(names = "--pool-known", description = "Treat all known types as one.")
    private boolean pool;

    @Option(
            names = "--unlabelled",
            paramLabel = "VALUE",
            description =
                    "A type that counts as no label, such as other; all the rest are known. Repeat it for several.")
    private List<String> unlabelled = new ArrayList<>();

    @Option(
            names = "--rename",
            paramLabel = "OLD=NEW",
            description = "Read one type under another's name. Repeat it for several.")
    private Map<String, String> renames = new LinkedHashMap<>();

    @Option(
            names = "--inside",
            paramLabel = "TYPE",
            description = "Spend all subtype cards on this known type. Repeat it for several.")
    private List<String> inside = new ArrayList<>();

    @Option(
            names = "--new-type",
            paramLabel = "NAME",
            description = "This answer names a new type. Repeat it for several.")
    private List<String> newTypes = new ArrayList<>();

    @Option(
            names = "--types",
            paramLabel = "FILE",
            description = "Apply a list of types, as nabla types writes it, to labels and answers.")
    private @Nullable Path listFile;

    private @Nullable TypeTable table;

    Stream<Path> files() {
        return Stream.ofNullable(listFile);
    }

    /** What was said before, overruled by the table and then by the options. */
    TypeList list(TypeList earlier) {
        if (renames.entrySet().stream()
                .anyMatch(
                        rename -> rename.getKey().isBlank() || rename.getValue().isBlank())) {
            throw unusable("TypeOptions.emptyRename");
        }
        if (listFile != null && table == null) {
            table = TypeTable.read(listFile, Work.unobserved());
        }
        return (table == null ? earlier : table.over(earlier))
                .and(new TypeList(
                        known,
                        unlabelled,
                        renames.entrySet().stream()
                                .collect(toMap(
                                        rename -> TypeValues.trim(rename.getKey()),
                                        rename -> TypeValues.trim(rename.getValue()),
                                        (first, last) -> last)),
                        List.of(),
                        List.of(),
                        false));
    }

    /** Refuses a word of the options or the table that is neither a label nor one of the {@code answers}. */
    void check(EdgeTypes types, Stream<String> answers) {
        Set<String> given = answers.map(TypeValues::key).collect(toSet());
        unlabelled.stream()
                .filter(word -> !given.contains(TypeValues.key(word)))
                .forEach(types::named);
        if (table != null) {
            table.check(word -> types.isRecorded(word) || given.contains(TypeValues.key(word)));
        }
    }

    List<String> newTypes() {
        return newTypes;
    }

    boolean isAnyGiven() {
        return column != null
                || listFile != null
                || !unlabelled.isEmpty()
                || !renames.isEmpty()
                || !inside.isEmpty()
                || known != null
                || pool;
    }

    DetectionSettings settings(NetworkFile opened) {
        return new DetectionSettings()
                .typeColumn(opened.typeColumnFor(column))
                .typeList(list(TypeList.DEFAULTS))
                .inside(inside)
                .poolKnown(pool);
    }
}
