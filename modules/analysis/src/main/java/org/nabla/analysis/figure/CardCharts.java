package org.nabla.analysis.figure;

import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.nabla.analysis.Palette;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.Contrast;
import org.nabla.analysis.summary.LookUpCount;
import org.nabla.analysis.summary.Timeline;
import org.nabla.core.study.Status;
import org.nabla.io.text.Words;

/**
 * A card's small charts, which the figure, the report and the window share. Each returns the height that it ends at.
 */
public final class CardCharts {
    static final double TEXT = 7;
    static final Color FAINT = new Color(0xC9CED3);

    static final double BAR = 5;
    private static final double TIME_HEIGHT = 16;

    private final Card card;
    private final Drawing drawing;
    private final Color colour;
    private final boolean confirmed;

    CardCharts(Card card, Drawing drawing, boolean confirmed) {
        this.confirmed = confirmed;
        this.card = card;
        this.drawing = drawing;
        colour = colourOf(card);
    }

    /** The charts for a screen: side by side if this many pixels allow, and else one below the other. */
    public static Drawing forScreen(Card card, int pixels) {
        Drawing drawing = Drawing.ofPixels(pixels);
        CardCharts charts = new CardCharts(card, drawing, card.status() == Status.CONFIRMED);
        double left = Figure.MARGIN;
        boolean wide = drawing.width > Drawing.WIDTH;
        double room = wide ? 0.58 * drawing.width : drawing.width - 2 * left;
        double end = charts.traits(left, 0, room);
        if (card.newShare().checked > 0) {
            end = Math.max(
                    end,
                    wide
                            ? charts.certainty(room + 4 * left, 0, drawing.width - room - 5 * left, false)
                            : charts.certainty(left, end + BAR, room, false));
        }
        drawing.height = end > 0 ? end + BAR : 0;
        return drawing;
    }

    static Color colourOf(Card card) {
        return card.status() == Status.REFUTED ? Palette.NODE : card.colour();
    }

    /** Solid once confirmed and hollow until then, which shows without colour too. */
    private void bar(Rectangle2D box) {
        drawing.fill(box, confirmed ? colour : Drawing.tint(colour, 0.25));
        drawing.stroke(box, colour, 0.7, card.status() == Status.REFUTED);
    }

    double traits(double left, double top, double width) {
        String own = say("CardCharts.own");
        String rest = card.within().isPresent() ? say("CardCharts.restOfType") : say("CardCharts.labelled");
        double start = left + new Drawing.Text(rest, Figure.SMALL, false).width() + BAR;
        double longest = left + width - start - 4 * BAR;
        double y = card.timeline()
                .map(timeline -> time(timeline, left, top, width))
                .orElse(top);
        for (Contrast trait : card.contrasts()
                .subList(0, Math.min(card.contrasts().size(), card.timeline().isPresent() ? 2 : 3))) {
            y = drawing.wrapped(Words.capitalised(trait.phrase), left, y, width, TEXT, false) + 3;
            drawing.small(own, left, y + BAR - 0.4, 0);
            bar(new Rectangle2D.Double(start, y, trait.onCard * longest, BAR));
            drawing.small(Words.percent(trait.onCard), start + trait.onCard * longest + 2, y + BAR - 0.4, 0);
            y += BAR + 2;
            drawing.small(rest, left, y + BAR - 0.4, 0);
            drawing.fill(new Rectangle2D.Double(start, y, Math.max(0.4, trait.elsewhere * longest), BAR), FAINT);
            drawing.small(Words.percent(trait.elsewhere), start + trait.elsewhere * longest + 2, y + BAR - 0.4, 0);
            y += BAR + 3;
        }
        return y;
    }

    /** The card's edges above the line and the rest below it, each to its own scale. */
    private double time(Timeline timeline, double left, double top, double width) {
        double line = drawing.wrapped(say("CardCharts.since", timeline.sinceWords), left, top, width, TEXT, false)
                + 3
                + TIME_HEIGHT;
        int[] own = timeline.own();
        int[] rest = timeline.rest();
        double step = width / own.length;
        for (int i = 0; i < own.length; i++) {
            double up =
                    TIME_HEIGHT * own[i] / Math.max(1, Arrays.stream(own).max().orElse(0));
            drawing.fill(
                    new Rectangle2D.Double(
                            left + i * step,
                            line + 1,
                            step - 1.5,
                            TIME_HEIGHT
                                    * rest[i]
                                    / Math.max(1, Arrays.stream(rest).max().orElse(0))),
                    FAINT);
            if (up > 0) {
                bar(new Rectangle2D.Double(left + i * step, line - up, step - 1.5, up));
            }
        }
        double baseline = line + TIME_HEIGHT + TEXT + 1;
        drawing.small(timeline.first, left, baseline, 0);
        drawing.small(timeline.last, left + width, baseline, 1);
        return baseline + 3;
    }

    /** On a screen the draws are told beside the chart. */
    double certainty(double left, double top, double width, boolean withDraws) {
        Card.NewShare share = card.newShare();
        double y = BAR
                + 2
                + (withDraws
                        ? drawing.wrapped(
                                card.tally().map(LookUpCount::words).orElse(say("CardCharts.noDraws")),
                                left,
                                top,
                                width,
                                TEXT,
                                false)
                        : top);
        drawing.stroke(new Line2D.Double(left, y + BAR, left + width, y + BAR), FAINT, 0.7, false);
        if (share.checked > 0) {
            bar(new Rectangle2D.Double(
                    left + share.low * width, y, Math.max(1, (share.high - share.low) * width), 2 * BAR));
        }
        drawing.stroke(
                new Line2D.Double(left + width / 2, y - 3, left + width / 2, y + 2 * BAR + 3), Palette.INK, 0.8, false);
        y += 2 * BAR + 3 + TEXT;
        drawing.small("0%", left, y, 0);
        drawing.small(say("CardCharts.half"), left + width / 2, y, 0.5);
        drawing.small("100%", left + width, y, 1);
        return share.checked == 0
                ? y
                : drawing.wrapped(
                        say("CardCharts.bounds", share.lowPercent(), share.highPercent()),
                        left,
                        y + 2,
                        width,
                        TEXT,
                        false);
    }
}
