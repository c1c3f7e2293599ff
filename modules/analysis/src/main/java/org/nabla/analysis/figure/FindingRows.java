package org.nabla.analysis.figure;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.CardWords;
import org.nabla.analysis.summary.FoundType;
import org.nabla.analysis.summary.Summary;
import org.nabla.analysis.summary.Verdict;
import org.nabla.core.Work;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.Status;

/**
 * A row of panels for each new type, or for the leading cards before one is found. The caption tells of all other
 * cards.
 */
final class FindingRows {
    private static final int MOST_OPEN = 3;
    private static final double GAP = 18;
    private static final double PLACE_WIDTH = 168;
    private static final double PROOF_WIDTH = 140;
    private static final double HEADING = 8.5;

    private final Result result;
    private final Summary summary;
    private final List<Card> cards;
    private int panels;

    FindingRows(Result result, Summary summary) {
        this.result = result;
        this.summary = summary;
        List<Card> all = summary.cards().stream()
                .filter(card -> !card.isSurvey() && card.size() > 0)
                .collect(toList());
        List<Card> leading = Verdict.leading(all);
        cards = !summary.foundTypes().isEmpty() || summary.leadsWithNabla()
                ? List.of()
                : all.stream()
                        .filter(card -> card.timeline().isPresent() || leading.contains(card))
                        .sorted(Comparator.comparing((Card card) -> card.status() == Status.REFUTED)
                                .thenComparing(card -> card.kind() != Lead.Kind.OWN))
                        .limit(MOST_OPEN)
                        .collect(toList());
    }

    boolean isEmpty() {
        return cards.isEmpty() && summary.foundTypes().isEmpty();
    }

    /** Adds them at the foot of the page, and returns their caption. */
    String addTo(Drawing drawing, Work work) {
        for (FoundType type : summary.foundTypes()) {
            double top = heading(type.title(), type.colour(), type.confirmed ? Status.CONFIRMED : Status.OPEN, drawing);
            TypeCharts charts = new TypeCharts(type, drawing);
            row(
                    type.look(),
                    result.edgesOf(type.name),
                    type.confirmed,
                    top,
                    drawing,
                    work,
                    (left, y) -> drawing.wrapped(
                            type.proof(),
                            left,
                            charts.progress(left, charts.counts(left, y + 3, PROOF_WIDTH), PROOF_WIDTH) + 2,
                            PROOF_WIDTH,
                            Figure.SMALL,
                            false));
        }
        for (Card card : cards) {
            double top = heading(
                    say("FindingRows.card", card.words().title(), card.words().status()),
                    CardCharts.colourOf(card),
                    card.status(),
                    drawing);
            int[] edges = result.leads().numbered(card.kind(), card.number()).stream()
                    .flatMapToInt(Lead::edges)
                    .sorted()
                    .toArray();
            boolean confirmed = card.status() == Status.CONFIRMED;
            row(
                    card,
                    edges,
                    confirmed,
                    top,
                    drawing,
                    work,
                    (left, y) -> new CardCharts(card, drawing, confirmed).certainty(left, y, PROOF_WIDTH, true));
        }
        List<Card> others =
                summary.cards().stream().filter(card -> !cards.contains(card)).collect(toList());
        return Stream.of(
                        Stream.of(cards.isEmpty() ? say("FindingRows.typeCaption") : say("FindingRows.cardCaption")),
                        CardWords.accountsBeside(others, summary.foundTypes()).stream(),
                        summary.otherDraws().stream())
                .flatMap(part -> part)
                .collect(joining(" "));
    }

    /** {@code proof} draws the last panel from a left edge and a top, and returns where it ends. */
    private void row(
            Card card,
            int[] edges,
            boolean confirmed,
            double heading,
            Drawing drawing,
            Work work,
            DoubleBinaryOperator proof) {
        double top = heading + 2 * CardCharts.TEXT;
        double left = Figure.MARGIN;
        double end = top;
        PlacePanel place = new PlacePanel(result.data(), CardCharts.colourOf(card), confirmed, edges, drawing);
        if (place.showsAnything()) {
            title(say("FindingRows.where"), left, top, drawing);
            end = place.draw(left, top, PLACE_WIDTH, work.nested());
            left += PLACE_WIDTH + GAP;
        }
        double last = drawing.width - Figure.MARGIN - PROOF_WIDTH;
        title(say("FindingRows.what"), left, top, drawing);
        double traits = new CardCharts(card, drawing, confirmed).traits(left, top, last - GAP - left);
        end = Math.max(
                end,
                traits > top
                        ? traits
                        : drawing.wrapped(
                                card.words().description(), left, top, last - GAP - left, CardCharts.TEXT, false));
        title(say("FindingRows.sure"), last, top, drawing);
        drawing.height = Figure.MARGIN + Math.max(end, proof.applyAsDouble(last, top));
    }

    /** Panels are lettered a to z, and then aa, ab and so on. */
    private void title(String words, double left, double top, Drawing drawing) {
        int letters = 'z' - 'a' + 1;
        String letter = (panels < letters ? "" : Character.toString('a' + (panels / letters - 1) % letters))
                + Character.toString('a' + panels % letters);
        panels++;
        Drawing.Text mark = new Drawing.Text(letter, HEADING, true).at(left, top - 2, 0);
        drawing.write(mark);
        drawing.write(new Drawing.Text(words, CardCharts.TEXT, false).at(left + mark.width() + 3, top - 2, 0));
    }

    /** A disc if confirmed, a ring if open and a cross if refuted. Only a confirmed name is bold. */
    private static double heading(String words, Color colour, Status status, Drawing drawing) {
        drawing.stroke(
                new Line2D.Double(Figure.MARGIN, drawing.height, drawing.width - Figure.MARGIN, drawing.height),
                CardCharts.FAINT,
                0.5,
                false);
        Ellipse2D sign = new Ellipse2D.Double(Figure.MARGIN + 0.5, drawing.height + 6, 7, 7);
        boolean confirmed = status == Status.CONFIRMED;
        if (status == Status.REFUTED) {
            drawing.stroke(
                    new Line2D.Double(sign.getMinX(), sign.getMinY(), sign.getMaxX(), sign.getMaxY()),
                    colour,
                    1.2,
                    false);
            drawing.stroke(
                    new Line2D.Double(sign.getMinX(), sign.getMaxY(), sign.getMaxX(), sign.getMinY()),
                    colour,
                    1.2,
                    false);
        } else {
            drawing.fill(sign, confirmed ? colour : Color.WHITE);
            drawing.stroke(sign, colour, 1.2, false);
        }
        return drawing.wrapped(
                words,
                Figure.MARGIN + 12,
                drawing.height + 1.5,
                drawing.width - 2 * Figure.MARGIN - 12,
                HEADING,
                confirmed);
    }
}
