package org.nabla.analysis.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nabla.analysis.Networks.WORK;
import static org.nabla.analysis.Networks.drawing;
import static org.nabla.analysis.Networks.truth;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Bidi;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nabla.analysis.Networks;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.Fit;
import org.nabla.analysis.result.Result;
import org.nabla.plugin.settings.DetectionSettings;

class FigureTest {
    @TempDir
    Path folder;

    private String written(Result result, String title, Figure.Format format) throws IOException {
        Figure.ofFinding(result, Run.of(result).summary(), title, WORK).write(folder.resolve("figure"), format);
        return Files.readString(
                folder.resolve("figure"),
                format == Figure.Format.SVG ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
    }

    @Test
    void leadingCardsGiveWayToTheConfirmedType() throws IOException {
        Result town = Networks.sample("harbour-town");

        assertThat(written(town, "Town", Figure.Format.SVG))
                .contains(
                        "width=\"518pt\"",
                        "Candidate type 1",
                        "Candidate type 2",
                        "still open",
                        "No edge has been looked up");
        assertThat(written(drawing(town, 0, 12, truth(town)), "Town", Figure.Format.SVG))
                .contains("edges proved, and", "12 random", "Into nodes whose trade is clinic", ">a<", ">c<")
                .doesNotContain("still open");
        assertThat(written(drawing(town, 0, 12, edge -> "works with"), "Town", Figure.Format.SVG))
                .contains(", refuted");
    }

    @Test
    void aLateKindHasItsDateAndADenseOneAMatrixOfAColumnsValues() throws IOException {
        Result valley = Networks.sample("valley-trade");
        assertThat(written(valley, "Valley", Figure.Format.SVG))
                .contains("Since September 2022", "Nodes are grouped by trade");
        assertThat(valley.fit().foretoldShare()).isBetween(0.5, 1.0);
    }

    @Test
    void thePngStatesItsResolutionAndCanBeRead() throws IOException {
        assertThat(written(Networks.sample("tide-pool"), "Pool", Figure.Format.PNG))
                .contains("pHYs\0\0\\F\0\0\\F\1");
        assertThat(ImageIO.read(folder.resolve("figure").toFile()).getWidth()).isEqualTo(4317);
    }

    @Test
    void namesFromRightToLeftKeepTheirOrder() {
        Bidi order = new Bidi(new Drawing.Text("אב -> גד (12)", 6, false).letters, Bidi.DIRECTION_LEFT_TO_RIGHT);
        assertThat(IntStream.range(0, order.getRunCount()).map(order::getRunLevel))
                .containsExactly(1, 0, 1, 0);
    }

    @Test
    void joiningTypesAndRunningAgainChangesNoColour() {
        Result before = drawing(Networks.sample("harbour-town"), 1, 9, edge -> "fresh");
        Fit joined = new Fit(
                before.data(),
                new DetectionSettings().novelty(false).renames(Map.of("lives near", "works with")),
                WORK);
        Result after = joined.given(joined.open(before.study().study(), List.of()), WORK);

        assertThat(after.colours().of("works with")).isEqualTo(before.colours().of("works with"));
        assertThat(after.colours().of(after.leads().all().get(0)))
                .isEqualTo(before.colours().of("fresh"));
    }

    @Test
    void thePdfHoldsItsTextAsTextWhereItsFontCan() {
        assertThat(PdfText.of(new Drawing.Text("Café (1)", 6, true)).orElseThrow())
                .contains("/Bold 6 Tf", "<436166e920283129> Tj");
        assertThat(PdfText.of(new Drawing.Text("Анна", 6, false))).isEmpty();
    }
}
