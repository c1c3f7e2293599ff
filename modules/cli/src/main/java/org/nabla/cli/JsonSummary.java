package org.nabla.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.evaluation.Grades;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.statistics.Findings;

/** The objects that --json prints. Programs read them: add fields, but never rename one. */
final class JsonSummary {
    private JsonSummary() {}

    static JsonObject of(Findings findings, List<String> importNotes, double readSeconds, double writeSeconds) {
        Outcome outcome = findings.outcome();
        Optional<NoveltyScores> novelty = outcome.detection.noveltyScores();
        JsonObject summary = new JsonObject();
        summary.addProperty("verdict", findings.verdict());
        summary.addProperty("nodes", outcome.graph.snapshot.nodeCount());
        summary.addProperty("edges", outcome.graph.snapshot.size());
        summary.addProperty("seeds", outcome.graph.network.seedCount());
        summary.addProperty("unlabelled", outcome.unlabelledCount);
        summary.addProperty("d_top", findings.dTopCount());
        summary.addProperty(
                "stand_out", novelty.map(scores -> findings.standOutCount()).orElse(null));
        summary.addProperty(
                "nabla_sum",
                Arrays.stream(outcome.detection.edges(edge -> true))
                        .mapToLong(outcome.detection::nabla)
                        .sum());
        summary.addProperty("go_by", findings.trustedScore().name().toLowerCase(Locale.ROOT));
        summary.addProperty("guarantee_can_apply", outcome.detection.guarantee().canApply());
        summary.addProperty(
                "labelling",
                novelty.map(scores -> NoveltyOptions.name(scores.assumed())).orElse(null));
        summary.addProperty("type_column", outcome.graph.types.source().title());
        summary.add("known_types", texts(outcome.graph.known.stream()));
        summary.add("truth", outcome.truth == null ? null : of(outcome.truth));
        summary.add("warnings", texts(Stream.concat(importNotes.stream(), findings.warnings().stream())));
        JsonObject seconds = new JsonObject();
        seconds.addProperty("read", rounded(readSeconds));
        seconds.addProperty("nabla", rounded(outcome.nablaSeconds()));
        seconds.addProperty("novelty", rounded(outcome.detection.noveltySeconds()));
        seconds.addProperty("write", rounded(writeSeconds));
        summary.add("seconds", seconds);
        return summary;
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
}
