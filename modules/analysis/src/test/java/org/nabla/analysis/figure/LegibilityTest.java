package org.nabla.analysis.figure;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.nabla.analysis.Networks.WORK;
import static org.nabla.analysis.Networks.drawing;
import static org.nabla.analysis.Networks.sample;
import static org.nabla.analysis.Networks.truth;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.Summary;
import org.nabla.plugin.settings.Score;

/** All of a figure is on the page, no text hides another, and its shapes are true to its numbers. */
class LegibilityTest {
    private static List<Rectangle2D> boxes(Drawing drawing, Predicate<Drawing.Mark> kind) {
        return drawing.marks.stream()
                .filter(kind)
                .map(mark -> mark.shape.getBounds2D())
                .collect(toList());
    }

    private static List<Rectangle2D> filled(Drawing drawing, Color colour) {
        return boxes(drawing, mark -> mark.width == 0 && mark.colour.equals(colour));
    }

    private static String legibleText(Drawing drawing) {
        assertThat(boxes(drawing, mark -> true))
                .allMatch(box -> box.getMinX() >= 0
                        && box.getMinY() >= 0
                        && box.getMaxX() <= drawing.width
                        && box.getMaxY() <= drawing.height);
        List<Rectangle2D> texts = boxes(drawing, mark -> mark.text != null && mark.text.degrees == 0);
        assertThat(texts).allMatch(box -> texts.stream().filter(box::intersects).count() <= 1);
        return drawing.marks.stream()
                .filter(mark -> mark.text != null)
                .map(mark -> mark.text.letters)
                .collect(joining(" "));
    }

    private static Result proved(String name) {
        return drawing(sample(name), 0, 12, truth(sample(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"harbour-town", "meadow", "valley-trade", "tide-pool"})
    void aFindingIsLegible(String name) {
        Result result = proved(name);

        assertThat(legibleText(Figure.ofFinding(result, Run.of(result).summary(), "Title", WORK).drawing))
                .startsWith("Title")
                .contains("What sets it apart", "How sure", "Of 12 random look-ups");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "meadow;AUTO;;subtype 1 of \"visits\" (31);nodes are named",
                "tide-pool;AUTO;;blind spot 1 (24);dashed ones a proposed type",
                "stationary;NABLA;;D-Top (1);known type (108)",
                "harbour-town;NOVELTY;trade;known type (449);Edges run from the rows to the columns",
                "harbour-town;AUTO;age;candidate type 1 (110);Nodes are grouped by age",
                "valley-trade;AUTO;;lends (160);Nodes are grouped by the types of their edges"
            })
    void aWholeNetworkIsLegibleAndItsLegendCountsTheEdges(
            String name, Score score, String summaryBy, String entry, String remark) {
        Result result = sample(name);
        Summary summary = Run.of(result).summary();

        assertThat(legibleText(Figure.ofNetwork(result, summary, score, "Title", summaryBy, WORK).drawing))
                .contains(entry, remark);
        assertThat(Colouring.of(result, summary, score).entries.stream()
                        .mapToInt(line -> line.edges)
                        .sum())
                .isEqualTo(result.data().edgeCount());
    }

    @Test
    void aTraitsBarsAreAsLongAsItsShares() {
        Card card = Run.of(proved("harbour-town")).summary().cards().get(0);
        Drawing drawing = new Drawing(Drawing.WIDTH);
        drawing.height = new CardCharts(card, drawing, true).traits(10, 5, 200);
        List<Rectangle2D> own = filled(drawing, card.colour());
        List<Rectangle2D> rest = filled(drawing, CardCharts.FAINT);

        assertThat(legibleText(drawing))
                .startsWith("Into nodes whose trade is clinic these edges 100% labelled edges 3%");
        assertThat(own).hasSize(3).allMatch(bar -> bar.getMaxX() <= 210);
        for (int i = 0; i < own.size(); i++) {
            assertThat(rest.get(i).getX()).isEqualTo(own.get(i).getX());
            assertThat(rest.get(i).getY()).isGreaterThan(own.get(i).getMaxY());
            assertThat(rest.get(i).getWidth() / own.get(i).getWidth())
                    .isCloseTo(
                            card.contrasts().get(i).elsewhere / card.contrasts().get(i).onCard, offset(1e-6));
        }
    }

    @Test
    void theBarOfTheProofRunsFromBoundToBound() {
        Card card = Run.of(drawing(sample("harbour-town"), 0, 20, edge -> edge % 9 == 0 ? "lives near" : "new"))
                .summary()
                .cards()
                .get(0);
        Card.NewShare share = card.newShare();
        Drawing drawing = new Drawing(Drawing.WIDTH);
        drawing.height = new CardCharts(card, drawing, true).certainty(10, 5, 200, true) + Figure.MARGIN;

        assertThat(legibleText(drawing)).contains("0% half 100%", share.lowPercent() + "% to " + share.highPercent());
        assertThat(filled(drawing, card.colour())).singleElement().satisfies(bar -> {
            assertThat(bar.getMinX()).isCloseTo(10 + 200 * share.low, offset(1e-6));
            assertThat(bar.getMaxX()).isCloseTo(10 + 200 * share.high, offset(1e-6));
        });
    }
}
