package org.nabla.analysis.study;

import static java.util.stream.Collectors.toList;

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
import org.nabla.core.study.Answer;
import org.nabla.core.study.CardEvidence;
import org.nabla.core.study.Entry;
import org.nabla.core.study.FrozenCard;
import org.nabla.core.study.Study;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * Writes a study as JSON in stored format 5, with a line for each edge, draw and answer. Never rename a field. Gson's
 * binding does not fit: it would hold a copy of a large study in memory, and spread each edge over nine lines.
 */
public final class StudyWriter {
    /** The first field, by which a file is known as a study. It holds the format. */
    public static final String MARK = "nabla_study";

    public static final int FORMAT = 5;
    public static final List<String> EDGE_FIELDS =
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
            write(study, settings, input, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static void write(OpenStudy study, DetectionSettings settings, StoredStudy.Input input, Writer text)
            throws IOException {
        new StudyWriter(text, study).write(settings, input);
        text.write('\n');
    }

    private void write(DetectionSettings settings, StoredStudy.Input input) throws IOException {
        Study study = open.study();
        out.beginObject().name(MARK).value(FORMAT);
        field("inputs", input.files);
        field("input_options", input.options);
        field("input_edges", input.edges);
        field("input_fingerprint", Long.toHexString(input.fingerprint));
        field("input_lacks", input.goneEdges);
        out.name("settings").jsonValue(settings.toJson());
        field("new_names", study.names.taken);
        field("renames", study.names.renames);
        field("colours", study.colours);
        out.name("cards").beginArray();
        for (CardEvidence evidence : open.proof().cards()) {
            card(evidence);
        }
        out.endArray();
        // Like the draws, these are for a reviewer.
        lines(
                "found_types",
                List.copyOf(open.words(Answer.Kind.NEW).keySet()),
                name -> object(
                        "name",
                        name,
                        "at_least",
                        open.proof().of(name).atLeast,
                        "answered_edges",
                        study.log.edges().stream()
                                .filter(edge -> open.rowOf(edge) >= 0
                                        && open.answer(edge).name.equals(name))
                                .collect(toList())));
        lines(
                "log",
                study.log.entries(),
                entry -> object(
                        "kind",
                        entry.kind.name().toLowerCase(Locale.ROOT),
                        "edge",
                        entry.edge,
                        "asking",
                        entry.asking,
                        "id",
                        entry.id,
                        entry.kind == Entry.Kind.QUESTION ? "why" : "answer",
                        entry.text,
                        "date",
                        entry.date,
                        "from",
                        entry.source,
                        "notes",
                        entry.notes));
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

    private void card(CardEvidence evidence) throws IOException {
        FrozenCard card = evidence.card;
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
                        "hit_prior",
                        evidence.hitWeight(),
                        "error",
                        evidence.error,
                        "stands_alone",
                        card.origin.standsAlone,
                        "drawn_as",
                        card.drawnAs,
                        "size",
                        card.size(),
                        "gone",
                        evidence.gone(),
                        "gaps",
                        evidence.gaps())
                .entrySet()) {
            field(field.getKey(), field.getValue());
        }
        // The draws are for a reviewer. Nabla works them out again from the order and the log.
        lines(
                "draws",
                evidence.draws(),
                draw -> object(
                        "edge",
                        draw.edge,
                        "ends",
                        open.name(draw.edge),
                        "answer",
                        open.entry(draw.edge).map(entry -> entry.text).orElse(""),
                        "counts_as",
                        draw.countsAs(),
                        "name",
                        draw.hit ? draw.answer.name : "",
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
