package org.nabla.analysis.summary;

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
import org.nabla.analysis.result.Result;
import org.nabla.analysis.study.StudyWriter;
import org.nabla.core.answers.Questions;
import org.nabla.core.math.Indices;
import org.nabla.core.study.CardEvidence;
import org.nabla.io.network.DataColumn;

class FoundTypeTest {
    private static final Result TOWN = Networks.sample("harbour-town");
    private static final Result TWO_SHEETS =
            Networks.sheet(Networks.sheet(TOWN, Networks.truth(TOWN)), Networks.truth(TOWN));

    private static String advice(Result result) {
        List<String> verdict = Run.of(result).summary().verdict();
        return verdict.get(verdict.size() - 1);
    }

    @Test
    void twoSheetsProveMostOfEachTypeWithoutACardOfTheUsers() {
        assertThat(Run.of(TWO_SHEETS).summary().foundTypes()).hasSize(2).allSatisfy(type -> {
            int truly =
                    TOWN.scores().edges(edge -> Networks.truth(TOWN).apply(edge).equals(type.name)).length;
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
        Result result = Networks.sheet(Networks.sheet(TOWN, truth), truth);
        assertThat(Run.of(result).summary().foundTypes()).hasSize(3).allSatisfy(type -> {
            assertThat(type.atLeast)
                    .isLessThanOrEqualTo(
                            TOWN.scores().edges(edge -> truth.apply(edge).equals(type.name)).length);
            assertThat(Indices.count(
                            result.edgesOf(type.name), edge -> truth.apply(edge).equals(type.name)))
                    .isGreaterThan(type.proposed * 4 / 5);
        });
    }

    @Test
    void theAdviceForetellsWhatTheNextSheetProves() {
        int foretold = Integer.parseInt(
                advice(Networks.sheet(TOWN, Networks.truth(TOWN))).replaceAll(".*to about (\\d+) edges.", "$1"));
        assertThat(Run.of(TWO_SHEETS).summary().foundTypes().stream()
                        .mapToInt(type -> type.atLeast)
                        .sum())
                .isBetween(foretold - 15, foretold + 15);
    }

    @Test
    void stoppingIsAdvisedOnlyOnceDrawsBoundTheRest() {
        Result result = TWO_SHEETS;
        while (result.rest().map(CardEvidence::checked).orElse(0) < Questions.SHEET) {
            assertThat(advice(result)).doesNotContain("stop");
            result = Networks.sheet(result, Networks.truth(TOWN));
        }
        assertThat(advice(result)).matches("You may stop: .* under (\\d|1[0-3])% of the \\d+ edges that are left.");
    }

    @Test
    void studyFigureAndParagraphTellOfTheSameDraws(@TempDir Path folder) throws IOException {
        int skipped = TOWN.leads().all().get(0).edge(3);
        Result result = Networks.drawing(TOWN, 0, 20, edge -> edge == skipped ? "?" : "fresh");
        Summary summary = Run.of(result).summary();
        Figure.ofFinding(result, summary, "", WORK).write(folder.resolve("figure"), Figure.Format.SVG);
        String figure = Files.readString(folder.resolve("figure"))
                .replaceAll("\\s*<[^>]*>\\s*", " ")
                .replaceAll(" +", " ");
        assertThat(List.of(figure, summary.methods()))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "Of 20 random look-ups among the 110 edges of candidate type 1, 19 found"
                                        + " \"fresh\" and 1 had no clear answer yet.",
                                "at least " + summary.foundTypes().get(0).atLeast + " edges",
                                "Candidate type 2 (101 edges) was not looked up."));
        assertThat(StudyWriter.json(
                        result.study(), result.settings(), result.fit().input(result.study(), Map.of())))
                .contains(
                        "\"size\": 110",
                        "\"gaps\": 1",
                        "\"at_least\":" + summary.foundTypes().get(0).atLeast);
    }
}
