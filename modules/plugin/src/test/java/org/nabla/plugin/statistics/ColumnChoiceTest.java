package org.nabla.plugin.statistics;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nabla.analysis.columns.ChosenColumns;
import org.nabla.analysis.result.TypedGraph;
import org.nabla.core.graph.Attribute;
import org.nabla.core.leads.Lead;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.settings.DetectionSettings;

class ColumnChoiceTest extends GephiTest {
    /** Half of the edges have a label, and the last column is given by each test. */
    private GraphModel withColumn(String title, String pattern) {
        SplittableRandom random = new SplittableRandom(1);
        return open(
                "net.csv",
                IntStream.range(0, 200)
                        .mapToObj(i -> {
                            String type = i % 2 == 0 ? "" : i % 4 == 1 ? "binds" : "blocks";
                            return "n" + i % 40 + ",n" + (i % 40 + 1 + i / 40) + "," + type + ",\""
                                    + pattern.replace("$type", type)
                                            .replace("$code", type.isEmpty() ? "" : String.valueOf(type.length()))
                                            .replace("$ref", type.isEmpty() ? "" : "PMID" + i % 30)
                                            .replace("$has", String.valueOf(!type.isEmpty()))
                                            .replace("$i", String.valueOf(i))
                                            .replace("$r", String.valueOf(1 + random.nextInt(9)))
                                    + "\"\n";
                        })
                        .collect(joining("", "source,target,type," + title + "\n", "")));
    }

    private static ChosenColumns chosen(GraphModel model, DetectionSettings settings) {
        return new TypedGraph(new Snapshot(model.getGraph()), settings.typeColumn("type"), WORK).columns();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "copy|$type|repeats the type",
                "code|$code|repeats the type",
                "name|a$i ($type) b|repeats the type",
                "reference|$ref|which edges have a label",
                "curated|$has|which edges have a label",
                "truth|t$r|true types",
                "checked_draw|d$r|earlier run",
                "accession|X$i|ids or names",
                "row|$i|ids or names",
                "note|seen in the field on day $i by two of us|free text",
                "shade|#ff000$r|colours",
                "species|human|one value"
            })
    void allLeavesOutAColumnAndSaysWhy(String title, String pattern, String reason) {
        ChosenColumns columns = chosen(withColumn(title, pattern), new DetectionSettings().useAllColumns(true));
        assertThat(columns.titles()).isEmpty();
        assertThat(columns.leftOut()).singleElement().asString().contains(title, reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mass|$r.5e3|NUMBER",
                "share|0,$r|NUMBER",
                "weight|$r|NUMBER",
                "seen|202$r-01-0$r|DATE",
                "day|2$r/3/2020|DATE",
                "guild|g$r|CATEGORY",
                "tags|[a, t$r]|LIST",
                "terms|a;t$r|LIST"
            })
    void anOrdinaryColumnIsReadAsWhatItIs(String title, String pattern, Attribute.Kind kind) {
        assertThat(chosen(withColumn(title, pattern), new DetectionSettings().useAllColumns(true))
                        .attributes())
                .extracting(Attribute::kind)
                .containsExactly(kind);
    }

    @Test
    void aNamedLeakIsUsedWithAWarningButTheAnswersAreRefused() {
        GraphModel model = withColumn("reference", "$ref");
        Findings findings = detect(model, new DetectionSettings().useColumns(List.of("REFERENCE")));
        assertThat(findings.report().run().result().graph().columns().titles()).containsExactly("reference");
        assertThat(findings.warnings()).anyMatch(warning -> warning.contains("looks like a leak"));
        assertThatThrownBy(() -> chosen(model, new DetectionSettings().useColumns(List.of("type"))))
                .hasMessageContaining("hold the answer");
        assertThatThrownBy(() -> chosen(
                        model, new DetectionSettings().truthColumn("reference").useColumns(List.of("reference"))))
                .hasMessageContaining("hold the answer");
        assertThatThrownBy(() -> chosen(model, new DetectionSettings().useColumns(List.of("refrence"))))
                .hasMessageContaining("\"type\", \"reference\"");
    }

    @Test
    void theSampleGivesTwoCardsInTheUsersWords() {
        GraphModel model = sample("harbour-town");

        assertThat(run(model, new DetectionSettings()).summary().cards())
                .filteredOn(card -> card.kind() == Lead.Kind.CANDIDATE_TYPE)
                .extracting(card -> card.words().description())
                .satisfiesExactlyInAnyOrder(
                        one -> assertThat(one).contains("into nodes whose trade is clinic"),
                        other -> assertThat(other).contains("age at least"));
        assertThat(ScoreColumns.in(model).lastRun().orElseThrow().useAllColumns())
                .isTrue();
    }
}
