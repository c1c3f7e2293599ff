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
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.cards.FoundType;
import org.nabla.analysis.cards.NamedEdge;
import org.nabla.analysis.cards.TrackRecord;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.run.Outcome;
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
        Outcome outcome = run.outcome();
        Optional<NoveltyScores> novelty = outcome.detection().noveltyScores();
        JsonObject summary = new JsonObject();
        summary.addProperty("verdict", run.digest().headline());
        summary.add(
                "advice",
                texts(Stream.of(
                                run.digest().verdict().stream(),
                                run.digest().changes().stream(),
                                run.digest().aboutLabels().stream())
                        .flatMap(part -> part)));
        summary.addProperty("nodes", outcome.data().nodeCount());
        summary.addProperty("edges", outcome.data().edgeCount());
        summary.addProperty("seeds", outcome.graph().network().seedCount());
        summary.addProperty("unlabelled", outcome.fit().unlabelledCount());
        summary.addProperty("d_top", outcome.fit().dTopCount());
        summary.addProperty(
                "stand_out", novelty.map(scores -> outcome.standOutCount()).orElse(null));
        summary.addProperty(
                "nabla_sum",
                Arrays.stream(outcome.detection().edges(edge -> true))
                        .mapToLong(outcome.detection()::nabla)
                        .sum());
        summary.addProperty("go_by", outcome.trusted().name().toLowerCase(Locale.ROOT));
        summary.addProperty(
                "guarantee_can_apply", outcome.detection().guarantee().canApply());
        summary.addProperty(
                "labelling",
                novelty.map(scores -> NoveltyOptions.name(scores.assumed())).orElse(null));
        summary.addProperty("type_column", outcome.graph().types().column().title());
        summary.add("known_types", texts(outcome.graph().known().stream()));
        summary.add("truth", outcome.fit().truth().map(JsonSummary::of).orElse(null));
        input.describe(outcome.data(), summary);
        EdgeTimes times = outcome.data().times();
        if (!times.isEmpty()) {
            JsonObject time = new JsonObject();
            time.add("first", time(times.scale().text(times.first()), times.scale()));
            time.add("last", time(times.scale().text(times.last()), times.scale()));
            summary.add("time", time);
        }
        summary.addProperty("beside_labelled", outcome.fit().besideLabelledCount());
        summary.addProperty(
                "labels_uneven",
                novelty.filter(scores -> scores.labels().isUneven()).isPresent());
        summary.addProperty("cannot_tell", outcome.fit().cannotTellCount());
        summary.add("used_columns", texts(outcome.graph().columns().titles().stream()));
        Digest digest = run.digest();
        summary.add("new_types", array(digest.cards(Lead.Kind.CANDIDATE_TYPE), JsonSummary::of));
        summary.add("worth_labelling", array(digest.worthLabelling(), JsonSummary::of));
        addLeads(digest, summary);
        addStudy(outcome, digest, summary);
        summary.add(
                "searched_types",
                texts(outcome.detection().learnt().stream()
                        .flatMapToInt(learnt -> Arrays.stream(learnt.searchedTypes()))
                        .mapToObj(outcome.graph()::typeName)));
        summary.add("warnings", texts(Stream.concat(input.notes().stream(), run.warnings().stream())));
        JsonObject seconds = new JsonObject();
        seconds.addProperty("read", rounded(readSeconds));
        seconds.addProperty("nabla", rounded(outcome.fit().nablaSeconds()));
        seconds.addProperty("novelty", rounded(outcome.detection().noveltySeconds()));
        seconds.addProperty("write", rounded(writeSeconds));
        summary.add("seconds", seconds);
        return summary;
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

    private static void addLeads(Digest digest, JsonObject summary) {
        summary.add("blind_spots", array(digest.cards(Lead.Kind.BLIND_SPOT), JsonSummary::of));
        summary.add("subtypes", array(digest.cards(Lead.Kind.SUBTYPE), JsonSummary::of));
        summary.add("next_checks", array(digest.questions(), question -> {
            JsonObject object = of(question.edge());
            object.addProperty("why", question.why());
            return object;
        }));
        summary.add("doubtful_labels", array(digest.typeNotes().doubts(), doubt -> {
            JsonObject object = of(doubt.edge);
            object.addProperty("type", doubt.recorded);
            object.addProperty("better_type", doubt.better);
            object.addProperty("label_doubt", rounded(doubt.doubt));
            return object;
        }));

        summary.add("track_record", texts(digest.trackRecord().stream()));
        summary.addProperty("methods", digest.methods());
    }

    private static void addStudy(Outcome outcome, Digest digest, JsonObject summary) {
        summary.add("own_cards", array(digest.cards(Lead.Kind.OWN), JsonSummary::of));
        summary.add("new_names", new Gson().toJsonTree(outcome.study().words(Answer.Kind.NEW)));
        TrackRecord record = new TrackRecord(outcome);
        JsonObject foretold = new JsonObject();
        foretold.addProperty("right", record.right());
        foretold.addProperty("of", record.of());
        summary.add("foretold", foretold);
        JsonObject proved = new JsonObject();
        proved.addProperty(
                "edges",
                digest.foundTypes().stream().mapToInt(type -> type.atLeast).sum());
        proved.addProperty(
                "cards",
                outcome.study().proof().cards().stream()
                        .filter(card -> card.checked() > 0)
                        .count());
        proved.addProperty("confidence", 1 - ShareBounds.ERROR);
        summary.add("proved_in_all", proved);
        summary.add("found_types", array(digest.foundTypes(), JsonSummary::of));
        summary.add("unclear_answers", texts(digest.unclear().stream()));
        summary.addProperty("changes", digest.changes().orElse(null));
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
