package org.nabla.cli;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.Palette;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.FoundType;
import org.nabla.analysis.summary.NamedEdge;
import org.nabla.analysis.summary.Summary;
import org.nabla.analysis.summary.TrackRecord;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.evaluation.Grades;
import org.nabla.core.leads.Lead;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.core.study.Answer;
import org.nabla.core.study.ShareBounds;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.text.TimeScale;

/** The objects that --json prints. Programs read them: add fields, but never rename one. */
final class JsonSummary {
    private JsonSummary() {}

    static JsonObject of(Run run, NetworkFile input, double readSeconds, double writeSeconds) {
        Result result = run.result();
        Optional<NoveltyScores> novelty = result.scores().noveltyScores();
        JsonObject json = new JsonObject();
        json.addProperty("verdict", run.summary().headline());
        json.add(
                "advice",
                texts(Stream.of(
                                run.summary().verdict().stream(),
                                run.summary().changes().stream(),
                                run.summary().aboutLabels().stream())
                        .flatMap(part -> part)));
        json.addProperty("nodes", result.data().nodeCount());
        json.addProperty("edges", result.data().edgeCount());
        json.addProperty("seeds", result.graph().network().seedCount());
        json.addProperty("unlabelled", result.fit().unlabelledCount());
        json.addProperty("d_top", result.fit().dTopCount());
        json.addProperty(
                "stand_out", novelty.map(scores -> result.standOutCount()).orElse(null));
        json.addProperty(
                "nabla_sum",
                Arrays.stream(result.scores().edges(edge -> true))
                        .mapToLong(result.scores()::nabla)
                        .sum());
        json.addProperty("go_by", result.trusted().name().toLowerCase(Locale.ROOT));
        json.addProperty("guarantee_can_apply", result.scores().guarantee().canApply());
        json.addProperty(
                "labelling",
                novelty.map(scores -> NoveltyOptions.name(scores.assumed())).orElse(null));
        json.addProperty("type_column", result.graph().types().column().title());
        json.add("known_types", texts(result.graph().known().stream()));
        json.add("truth", result.fit().truth().map(JsonSummary::of).orElse(null));
        input.describe(result.data(), json);
        EdgeTimes times = result.data().times();
        if (!times.isEmpty()) {
            JsonObject time = new JsonObject();
            time.add("first", time(times.scale().text(times.first()), times.scale()));
            time.add("last", time(times.scale().text(times.last()), times.scale()));
            json.add("time", time);
        }
        json.addProperty("beside_labelled", result.fit().besideLabelledCount());
        json.addProperty(
                "labels_uneven",
                novelty.filter(scores -> scores.labels().isUneven()).isPresent());
        json.addProperty("cannot_tell", result.fit().cannotTellCount());
        json.add("used_columns", texts(result.graph().columns().titles().stream()));
        Summary summary = run.summary();
        json.add("new_types", array(summary.cards(Lead.Kind.CANDIDATE_TYPE), JsonSummary::of));
        json.add("worth_labelling", array(summary.worthLabelling(), JsonSummary::of));
        addLeads(summary, json);
        addStudy(result, summary, json);
        json.add(
                "searched_types",
                texts(result.scores().models().stream()
                        .flatMapToInt(models -> Arrays.stream(models.searchedTypes()))
                        .mapToObj(result.graph()::typeName)));
        json.add("warnings", texts(Stream.concat(input.notes().stream(), run.warnings().stream())));
        JsonObject seconds = new JsonObject();
        seconds.addProperty("read", rounded(readSeconds));
        seconds.addProperty("nabla", rounded(result.fit().nablaSeconds()));
        seconds.addProperty("novelty", rounded(result.scores().noveltySeconds()));
        seconds.addProperty("write", rounded(writeSeconds));
        json.add("seconds", seconds);
        return json;
    }

    private static JsonPrimitive time(String text, TimeScale scale) {
        return scale == TimeScale.TICKS ? new JsonPrimitive(new BigDecimal(text)) : new JsonPrimitive(text);
    }

    static JsonObject of(Grades grades) {
        JsonObject object = new JsonObject();
        object.addProperty("graded", grades.nabla().graded());
        object.addProperty("novel", grades.nabla().novel());
        object.addProperty("random_precision", rounded(grades.nabla().chance()));
        object.add("nabla", of(grades.nabla()));
        object.add("novelty", grades.novelty().map(JsonSummary::of).orElse(null));
        return object;
    }

    private static JsonObject of(Accuracy accuracy) {
        JsonObject object = new JsonObject();
        object.addProperty("found", accuracy.reported());
        object.addProperty("precision", rounded(accuracy.precision()));
        object.addProperty("false_share", rounded(1 - accuracy.precision()));
        object.addProperty("recall", rounded(accuracy.recall()));
        object.addProperty("auc", rounded(accuracy.auc()));
        return object;
    }

    static JsonArray texts(Stream<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }

    /** JSON has no NaN, so an undefined measure is null. */
    private static @Nullable Double rounded(double value) {
        return Double.isNaN(value) ? null : Math.rint(value * 1e6) / 1e6;
    }

    private static void addLeads(Summary summary, JsonObject json) {
        json.add("blind_spots", array(summary.cards(Lead.Kind.BLIND_SPOT), JsonSummary::of));
        json.add("subtypes", array(summary.cards(Lead.Kind.SUBTYPE), JsonSummary::of));
        json.add("next_checks", array(summary.questions(), question -> {
            JsonObject object = of(question.edge());
            object.addProperty("why", question.why());
            return object;
        }));
        json.add("doubtful_labels", array(summary.typeNotes().doubts(), doubt -> {
            JsonObject object = of(doubt.edge);
            object.addProperty("type", doubt.recorded);
            object.addProperty("better_type", doubt.better);
            object.addProperty("label_doubt", rounded(doubt.doubt));
            return object;
        }));

        json.add("track_record", texts(summary.trackRecord().stream()));
        json.addProperty("methods", summary.methods());
    }

    private static void addStudy(Result result, Summary summary, JsonObject json) {
        json.add("own_cards", array(summary.cards(Lead.Kind.OWN), JsonSummary::of));
        json.add("new_names", new Gson().toJsonTree(result.study().words(Answer.Kind.NEW)));
        TrackRecord record = new TrackRecord(result);
        JsonObject foretold = new JsonObject();
        foretold.addProperty("right", record.right());
        foretold.addProperty("of", record.of());
        json.add("foretold", foretold);
        JsonObject proved = new JsonObject();
        proved.addProperty(
                "edges",
                summary.foundTypes().stream().mapToInt(type -> type.atLeast).sum());
        proved.addProperty(
                "cards",
                result.study().proof().cards().stream()
                        .filter(card -> card.checked() > 0)
                        .count());
        proved.addProperty("confidence", 1 - ShareBounds.ERROR);
        json.add("proved_in_all", proved);
        json.add("found_types", array(summary.foundTypes(), JsonSummary::of));
        json.add("unclear_answers", texts(summary.unclear().stream()));
        json.addProperty("changes", summary.changes().orElse(null));
    }

    private static JsonObject of(FoundType type) {
        JsonObject object = new JsonObject();
        object.addProperty("name", type.name);
        object.addProperty("answers", type.answers);
        object.addProperty("proposed", type.proposed);
        object.addProperty("at_least", type.atLeast);
        object.addProperty("confirmed", type.confirmed);
        object.addProperty("colour", Palette.hex(type.colour()));
        object.addProperty("proof", type.proof());
        object.addProperty("description", type.look().words().description());
        object.add("traits", texts(type.look().traits().stream()));
        return object;
    }

    private static JsonObject of(Card card) {
        JsonObject object = new JsonObject();
        object.addProperty("number", card.number());
        object.addProperty("size", card.size());
        object.addProperty("false_share", rounded(card.falseShare()));
        object.addProperty("name", card.name().orElse(null));
        object.addProperty("colour", Palette.hex(card.colour()));
        object.addProperty("description", card.words().description());
        object.add("traits", texts(card.traits().stream()));
        object.addProperty("most_like", card.mostLike().orElse(null));
        object.addProperty("comparison", card.words().comparison());
        object.add("typical_edges", array(card.typicalEdges(), JsonSummary::of));
        object.add("edges_to_check", array(card.edgesToCheck(), JsonSummary::of));
        card.within().ifPresent(type -> object.addProperty("within", type));
        if (!card.rule().isEmpty()) {
            object.addProperty("rule", card.rule());
        }
        object.addProperty("gone", card.gone());
        card.timeline().ifPresent(timeline -> object.add("since", time(timeline.since, timeline.scale)));
        object.addProperty("title", card.words().title());
        object.addProperty("status", card.status().name().toLowerCase(Locale.ROOT));
        Card.NewShare share = card.newShare();
        JsonObject bounds = new JsonObject();
        bounds.addProperty("low", rounded(share.low));
        bounds.addProperty("high", rounded(share.high));
        bounds.addProperty("checked", share.checked);
        bounds.addProperty("hits", share.hits);
        bounds.addProperty("gaps", card.tally().map(tally -> tally.gaps).orElse(0));
        object.add("new_share", bounds);
        return object;
    }

    private static JsonObject of(NamedEdge edge) {
        JsonObject object = new JsonObject();
        object.addProperty("id", edge.id());
        object.addProperty("source_label", edge.source());
        object.addProperty("target_label", edge.target());
        return object;
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonObject> form) {
        JsonArray array = new JsonArray();
        items.stream().map(form).forEachOrdered(array::add);
        return array;
    }
}
