package org.nabla.analysis.study;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.nabla.core.study.FrozenCard;
import org.nabla.core.study.ShareBounds;
import org.nabla.core.study.Study;
import org.nabla.plugin.settings.DetectionSettings;

/** Writes a study as JSON in stored format 4, with a line for each edge, draw and answer. Never rename a field. */
public final class StudyWriter {
    static final int FORMAT = 4;
    static final List<String> EDGE_FIELDS =
            List.of("source", "target", "type", "time", "copy", "id", "cells", "source_label", "target_label");
    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

    private final JsonWriter out;
    private final OpenStudy open;

    private StudyWriter(Writer text, OpenStudy open) {
        this.open = open;
        out = new JsonWriter(text);
        out.setIndent(" ");
    }

    public static String json(OpenStudy study, DetectionSettings settings, StoredStudy.Input input) {
        StringWriter text = new StringWriter();
        try {
            new StudyWriter(text, study).write(settings, input);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private void write(DetectionSettings settings, StoredStudy.Input input) throws IOException {
        Study study = open.study();
        out.beginObject().name("nabla_study").value(FORMAT);
        field("inputs", input.files);
        field("input_options", input.options);
        field("input_edges", input.edges);
        field("input_fingerprint", Long.toHexString(input.fingerprint));
        out.name("settings").jsonValue(settings.toJson());
        field("new_names", study.names.taken);
        field("renames", study.names.renames);
        field("colours", study.colours);
        out.name("cards").beginArray();
        for (FrozenCard card : study.cards) {
            card(card);
        }
        out.endArray();
        lines(
                "log",
                study.log.entries(),
                entry -> object(
                        "edge",
                        entry.edge,
                        "id",
                        entry.id,
                        "answer",
                        entry.text,
                        "date",
                        entry.date,
                        "from",
                        entry.source,
                        "notes",
                        entry.notes,
                        "replaced",
                        entry.replaced));
        field("edge_fields", EDGE_FIELDS);
        lines(
                "edges",
                study.edges,
                key -> List.of(
                        key.source.id,
                        key.target.id,
                        key.type,
                        key.time,
                        key.copy,
                        key.id,
                        key.cells,
                        key.source.name,
                        key.target.name));
        out.endObject().flush();
    }

    private void card(FrozenCard card) throws IOException {
        out.beginObject();
        for (Map.Entry<String, Object> field : object(
                        "kind",
                        card.kind.toLowerCase(Locale.ROOT),
                        "number",
                        card.number,
                        "ended",
                        card.ended,
                        "rule",
                        card.claim.rule,
                        "within",
                        card.claim.within,
                        "tests_name",
                        card.claim.name,
                        "known_types",
                        card.claim.known,
                        "frozen",
                        card.origin.date,
                        "inputs",
                        card.origin.inputs,
                        "seed",
                        card.origin.seed,
                        "prior",
                        card.origin.prior,
                        "size",
                        card.size())
                .entrySet()) {
            field(field.getKey(), field.getValue());
        }
        // The draws are for a reviewer. Nabla works them out again from the order and the log.
        lines(
                "draws",
                open.evidence(card, ShareBounds.ERROR).draws(),
                draw -> object(
                        "edge",
                        draw.edge,
                        "ends",
                        open.name(draw.edge),
                        "answer",
                        open.entry(draw.edge).map(entry -> entry.text).orElse(""),
                        "counts_as",
                        draw.hit ? "hit" : draw.answer.isTold() ? "miss" : "gap",
                        "fewest",
                        draw.fewest,
                        "most",
                        draw.most));
        field("order", card.edges().toArray());
        out.endObject();
    }

    private static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return fields;
    }

    private void field(String name, Object value) throws IOException {
        out.name(name).jsonValue(GSON.toJson(value));
    }

    private <T> void lines(String name, List<T> items, Function<T, Object> form) throws IOException {
        out.name(name).beginArray();
        for (T item : items) {
            out.jsonValue(GSON.toJson(form.apply(item)));
        }
        out.endArray();
    }
}
