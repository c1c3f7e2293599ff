package org.nabla.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.export.TableFile;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.analysis.labels.TypeList;
import org.nabla.analysis.types.Suggestion;
import org.nabla.analysis.types.TypeOverview;
import org.nabla.analysis.types.TypeRows;
import org.nabla.core.Work;
import org.nabla.io.network.Network;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "types",
        description = "List the types, what they join, and the names that may be one type.",
        footer = "%nExample: nabla types net.csv --out types.xlsx")
final class TypesCommand extends NablaCommand {
    private static final int MOST_PRINTED = 40;

    @Mixin
    private NetworkFile input = new NetworkFile();

    @Mixin
    private TypeOptions options = new TypeOptions();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the list as csv or xlsx, to edit and give to --types.")
    private @Nullable Path out;

    @Option(names = "--json", description = "Print one JSON object instead of the list.")
    private boolean json;

    @Override
    void run(Terminal terminal) {
        if (out != null) {
            if (!TableFile.takes(out)) {
                throw wrongCall(say("NablaCommand.unknownExtension", out, "csv, xlsx"));
            }
            checkWritable(
                    List.of(out),
                    Stream.concat(input.files().stream(), options.files()).collect(toList()));
        }
        Work work = terminal.work();
        Network data = input.read(terminal, work.part(0, 0.8));
        DetectionSettings settings = options.settings(input);
        TypeList list = settings.typeList().withNewTypes(options.newTypes());
        EdgeTypes types = new EdgeTypes(TypeColumns.choose(data, settings.typeColumn()), list, work.part(0.8, 1));
        options.check(types, Stream.empty());
        types.known();
        TypeOverview overview = new TypeOverview(data, types);
        List<TypeRows.Row> rows = TypeRows.of(overview);
        if (out != null) {
            TableFile.writeTypes(out, overview, rows);
            terminal.note(say("DetectCommand.wrote", out));
        }
        if (json) {
            terminal.json(json(overview, rows));
        } else {
            print(overview, rows, terminal);
            terminal.paragraph(say(
                    "TypesCommand.advice", input.howRead(data), types.column().title()));
        }
    }

    private static void print(TypeOverview overview, List<TypeRows.Row> rows, Terminal terminal) {
        terminal.line(say(
                "TypesCommand.headline",
                overview.known().size(),
                overview.types().recorded().size()));
        overview.lateSentence().ifPresent(terminal::paragraph);
        terminal.line("");
        terminal.table(
                List.of(
                        "name",
                        "counts as",
                        overview.joins()
                                .column()
                                .map(title -> "joins (" + title + ")")
                                .orElse(""),
                        "edges"),
                rows.stream()
                        .limit(MOST_PRINTED)
                        .map(row -> List.of(
                                Words.shortened(row.name),
                                (row.readAs.isEmpty() ? row.standing.word() : Words.quote(row.readAs))
                                        + (row.reversed ? ", reversed" : ""),
                                overview.usualJoin(row.name),
                                Words.number(overview.types().recorded().getOrDefault(row.name, 0))))
                        .collect(toList()),
                3);
        terminal.line("");
        overview.suggestions().stream().limit(MOST_PRINTED).forEach(offer -> {
            terminal.line(offer.words());
            terminal.indented(offer.why);
        });
        if (rows.size() > MOST_PRINTED) {
            terminal.paragraph(
                    say("TypesCommand.more", rows.size(), overview.suggestions().size()));
        }
    }

    private static JsonObject json(TypeOverview overview, List<TypeRows.Row> rows) {
        Map<String, List<String>> words = rows.stream()
                .collect(groupingBy(
                        row -> row.readAs.isEmpty() ? row.name : row.readAs,
                        Collectors.mapping(row -> row.name, toList())));
        JsonArray types = new JsonArray();
        rows.stream().filter(row -> row.readAs.isEmpty()).forEach(row -> {
            JsonObject type = new JsonObject();
            type.addProperty("name", row.name);
            type.addProperty("edges", overview.types().counts().getOrDefault(row.name, 0));
            type.addProperty("counts_as", row.standing.word());
            type.add("names", JsonSummary.texts(words.getOrDefault(row.name, List.of()).stream()));
            type.add("joins", new Gson().toJsonTree(overview.joins(row.name)));
            overview.since(row.name).ifPresent(time -> type.addProperty("since", time));
            types.add(type);
        });
        JsonArray suggestions = new JsonArray();
        for (Suggestion offer : overview.suggestions()) {
            JsonObject suggestion = new JsonObject();
            suggestion.add("names", JsonSummary.texts(Stream.of(offer.readAs, offer.name)));
            suggestion.addProperty("reversed", offer.reversed);
            suggestion.addProperty("why", offer.why);
            suggestions.add(suggestion);
        }
        JsonObject summary = new JsonObject();
        summary.addProperty("type_column", overview.types().column().title());
        summary.addProperty("kind_column", overview.joins().column().orElse(null));
        summary.add("types", types);
        summary.add("suggestions", suggestions);
        return summary;
    }
}
