package org.nabla.analysis.cards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.WORK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nabla.analysis.Networks;
import org.nabla.analysis.figure.Figure;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.run.Outcome;
import org.nabla.analysis.study.StudyWriter;
import org.nabla.core.answers.Questions;
import org.nabla.core.math.Indices;
import org.nabla.core.study.Evidence;
import org.nabla.io.network.DataColumn;

class FoundTypeTest {
    private static final Outcome TOWN = Networks.sample("harbour-town");
    private static final Outcome TWO_SHEETS =
            Networks.sheet(Networks.sheet(TOWN, Networks.truth(TOWN)), Networks.truth(TOWN));

    private static String advice(Outcome outcome) {
        List<String> verdict = Run.of(outcome).digest().verdict();
        return verdict.get(verdict.size() - 1);
    }

    @Test
    void twoSheetsProveMostOfEachTypeWithoutACardOfTheUsers() {
        assertThat(Run.of(TWO_SHEETS).digest().foundTypes()).hasSize(2).allSatisfy(type -> {
            int truly = TOWN.detection()
                    .edges(edge -> Networks.truth(TOWN).apply(edge).equals(type.name))
                    .length;
            assertThat(type.atLeast).isBetween(truly * 2 / 3, truly);
            assertThat(type.proposed).isBetween(truly - 5, truly + 5);
            assertThat(type.progress()).hasSize(80).endsWith(type.atLeast);
            assertThat(type.look().traits()).isNotEmpty();
        });
    }

    @Test
    void twoNamesOnOneLeadEachGetTheirOwnEdgesAndCount() {
        DataColumn age = Figure.nodeColumn(TOWN.data(), "age");
        IntFunction<String> truth = edge -> Networks.truth(TOWN).apply(edge)
                + (TOWN.leads().placeOf(edge) == 0
                                && ((Number) age.cell(TOWN.data().source(edge))).intValue() > 50
                        ? " often"
                        : "");
        Outcome outcome = Networks.sheet(Networks.sheet(TOWN, truth), truth);
        assertThat(Run.of(outcome).digest().foundTypes()).hasSize(3).allSatisfy(type -> {
            assertThat(type.atLeast)
                    .isLessThanOrEqualTo(
                            TOWN.detection().edges(edge -> truth.apply(edge).equals(type.name)).length);
            assertThat(Indices.count(
                            outcome.edgesOf(type.name),
                            edge -> truth.apply(edge).equals(type.name)))
                    .isGreaterThan(type.proposed * 4 / 5);
        });
    }

    @Test
    void theAdviceForetellsWhatTheNextSheetProves() {
        int foretold = Integer.parseInt(
                advice(Networks.sheet(TOWN, Networks.truth(TOWN))).replaceAll(".*to about (\\d+) edges.", "$1"));
        assertThat(Run.of(TWO_SHEETS).digest().foundTypes().stream()
                        .mapToInt(type -> type.atLeast)
                        .sum())
                .isBetween(foretold - 15, foretold + 15);
    }

    @Test
    void stoppingIsAdvisedOnlyOnceDrawsBoundTheRest() {
        Outcome outcome = TWO_SHEETS;
        while (outcome.rest().map(Evidence::checked).orElse(0) < Questions.SHEET) {
            assertThat(advice(outcome)).doesNotContain("stop");
            outcome = Networks.sheet(outcome, Networks.truth(TOWN));
        }
        assertThat(advice(outcome)).matches("You may stop: .* under (\\d|1[0-3])% of the \\d+ edges that are left.");
    }

    @Test
    void studyFigureAndParagraphTellOfTheSameDraws(@TempDir Path folder) throws IOException {
        int skipped = TOWN.leads().all().get(0).edge(3);
        Outcome outcome = Networks.drawing(TOWN, 0, 20, edge -> edge == skipped ? "?" : "fresh");
        Digest digest = Run.of(outcome).digest();
        Figure.ofFinding(outcome, digest, "", WORK).write(folder.resolve("figure"), Figure.Format.SVG);
        String figure = Files.readString(folder.resolve("figure"))
                .replaceAll("\\s*<[^>]*>\\s*", " ")
                .replaceAll(" +", " ");
        assertThat(List.of(figure, digest.methods()))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "Of 20 random draws from the 110 edges of candidate type 1, 19 found"
                                        + " \"fresh\" and 1 had no clear answer yet.",
                                "at least " + digest.foundTypes().get(0).atLeast + " edges",
                                "Candidate type 2 (101 edges) was not looked up."));
        assertThat(StudyWriter.json(
                        outcome.study(), outcome.settings(), outcome.fit().input(outcome.study(), Map.of())))
                .contains(
                        "\"size\": 110",
                        "\"gaps\": 1",
                        "\"at_least\":" + digest.foundTypes().get(0).atLeast);
    }
}
