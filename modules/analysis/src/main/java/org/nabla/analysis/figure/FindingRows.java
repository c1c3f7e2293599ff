package org.nabla.analysis.figure;

import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.cards.Verdict;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.Work;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.Status;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** A row of panels for each confirmed type, or for the leading cards before any is confirmed. */
final class FindingRows {
    private static final int MOST_OPEN = 3;
    private static final double[] LEFT = {Figure.MARGIN, 200, 392};
    private static final double[] WIDTH = {172, 170, 120};
    private static final double HEADING = 8.5;

    private final Outcome outcome;
    private final List<Card> cards;

    FindingRows(Outcome outcome, Digest digest) {
        this.outcome = outcome;
        Set<String> named = new HashSet<>();
        List<Card> all = digest.cards().stream()
                .filter(card -> !card.isSurvey() && card.size() > 0)
                .collect(toList());
        // A lead says more about a type than the check of its name does.
        List<Card> confirmed = all.stream()
                .filter(card -> card.status() == Status.CONFIRMED)
                .sorted(Comparator.comparing((Card card) -> !card.testedName().isEmpty())
                        .thenComparing(card -> -card.proved()))
                .filter(card -> named.add(card.name().orElse(card.words().label())))
                .collect(toList());
        List<Card> leading = Verdict.leading(all);
        cards = !confirmed.isEmpty() || digest.leadsWithNabla()
                ? confirmed
                : all.stream()
                        .filter(card -> card.timeline().isPresent() || leading.contains(card))
                        .sorted(Comparator.comparing((Card card) -> card.status() == Status.REFUTED)
                                .thenComparing(card -> card.kind() != Lead.Kind.OWN))
                        .limit(MOST_OPEN)
                        .collect(toList());
    }

    boolean isEmpty() {
        return cards.isEmpty();
    }

    /** Adds them at the foot of the page, and returns their caption. */
    String addTo(Drawing drawing, Work work) {
        List<String> titles = List.of(
                Texts.of(FindingRows.class, "where"),
                Texts.of(FindingRows.class, "what"),
                Texts.of(FindingRows.class, "sure"));
        for (Card card : cards) {
            double top = heading(card, drawing) + 2 * CardCharts.TEXT;
            IntStream.range(0, LEFT.length)
                    .forEach(panel -> drawing.write(
                            new Drawing.Text(titles.get(panel), CardCharts.TEXT, true).at(LEFT[panel], top - 2, 0)));
            int[] edges = outcome.leads().ofKind(card.kind()).stream()
                    .filter(lead -> lead.number() == card.number())
                    .flatMapToInt(Lead::edges)
                    .sorted()
                    .toArray();
            CardCharts charts = new CardCharts(card, drawing);
            double traits = charts.traits(LEFT[1], top, WIDTH[1]);
            drawing.height = Figure.MARGIN
                    + DoubleStream.of(
                                    new PlacePanel(outcome.data(), card, edges, drawing)
                                            .draw(LEFT[0], top, WIDTH[0], work.nested()),
                                    traits > top
                                            ? traits
                                            : drawing.wrapped(
                                                    card.words().description(),
                                                    LEFT[1],
                                                    top,
                                                    WIDTH[1],
                                                    CardCharts.TEXT,
                                                    false),
                                    charts.certainty(LEFT[2], top, WIDTH[2]))
                            .max()
                            .orElseThrow();
        }
        return Texts.of(FindingRows.class, "caption");
    }

    /** A disc if confirmed, a ring if open and a cross if refuted. Only a confirmed name is bold. */
    private static double heading(Card card, Drawing drawing) {
        drawing.stroke(
                new Line2D.Double(Figure.MARGIN, drawing.height, drawing.width - Figure.MARGIN, drawing.height),
                CardCharts.FAINT,
                0.5,
                false);
        Ellipse2D sign = new Ellipse2D.Double(Figure.MARGIN + 0.5, drawing.height + 6, 7, 7);
        Color colour = CardCharts.colourOf(card);
        boolean confirmed = card.status() == Status.CONFIRMED;
        if (card.status() == Status.REFUTED) {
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
        String words = confirmed
                ? Texts.of(
                        FindingRows.class,
                        "confirmed",
                        card.name()
                                .map(Words::quote)
                                .orElse(Words.capitalised(card.words().label())),
                        Words.number(card.proved()),
                        Words.edges(card.size()))
                : card.status() == Status.OPEN
                        ? Texts.of(FindingRows.class, "open", card.words().title())
                        : Texts.of(FindingRows.class, "refuted", card.words().title());
        return drawing.wrapped(
                words,
                Figure.MARGIN + 12,
                drawing.height + 1.5,
                drawing.width - 2 * Figure.MARGIN - 12,
                HEADING,
                confirmed);
    }
}
