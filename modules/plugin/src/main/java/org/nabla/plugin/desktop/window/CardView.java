package org.nabla.plugin.desktop.window;

import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.function.IntFunction;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.FoundType;
import org.nabla.analysis.cards.NamedEdge;
import org.nabla.analysis.figure.CardCharts;
import org.nabla.analysis.figure.ScreenChart;
import org.nabla.analysis.figure.TypeCharts;
import org.nabla.analysis.report.SceneDrawing;
import org.nabla.core.study.Status;
import org.nabla.io.text.Words;
import org.nabla.plugin.desktop.forms.Stack;

/** A card of any kind. */
final class CardView {
    private static final int SCENES = 2;
    private static final int BAR = 4;
    private static final int NARROWEST = 200;

    private CardView() {}

    /** A button that opens the type, above its description and a typical edge. */
    static JComponent brief(Card card, boolean drawn, Runnable open) {
        Stack stack = framed(card.colour());
        JButton title = OverviewPage.opener(card.words().title(), open);
        title.setIcon(new Swatch(card.colour()));
        title.setFont(title.getFont().deriveFont(Font.BOLD));
        stack.add(title);
        card.words().proof().ifPresent(stack::text);
        if (card.status() != Status.REFUTED) {
            if (!drawn || card.contrasts().isEmpty()) {
                stack.text(card.words().briefDescription());
            }
            card.words().caution().ifPresent(stack::text);
            if (drawn) {
                stack.add(card.contrasts().isEmpty() ? scenes(card, 1) : charts(card));
            }
        }
        return stack;
    }

    /** A new type with its counts and its progress. With {@code open}, its name is a button. */
    static JComponent found(FoundType type, @Nullable Runnable open) {
        Stack stack = framed(type.colour());
        if (open == null) {
            stack.heading(type.name);
        } else {
            JButton title = OverviewPage.opener(type.name, open);
            title.setIcon(new Swatch(type.colour()));
            title.setFont(title.getFont().deriveFont(Font.BOLD));
            stack.add(title);
        }
        stack.text(say("CardView.counts", Words.edges(type.atLeast), Words.number(type.proposed)));
        stack.add(drawn(width -> new TypeCharts(type, width, false)));
        return stack;
    }

    static Stack whole(FoundType type) {
        Stack stack = whole(type.look());
        stack.add(stack.text(type.proof()), 0);
        return stack;
    }

    /** Only what the look-ups say. */
    static JComponent status(Card card) {
        Stack stack = framed(card.colour());
        stack.heading(card.words().title());
        stack.text(card.words().proof().orElse(say("CardView.notLookedUp")));
        return stack;
    }

    static Stack whole(Card card) {
        Stack stack = new Stack(8);
        card.words().paragraphs().forEach(stack::text);
        stack.add(charts(card));
        stack.add(scenes(card, SCENES));
        stack.text(say("CardView.typicalEdges", NamedEdge.listed(card.typicalEdges())));
        return stack;
    }

    private static Stack framed(Color colour) {
        Stack stack = new Stack(0);
        stack.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(0, BAR, 0, 0, colour), BorderFactory.createEmptyBorder(0, 6, 0, 0)));
        return stack;
    }

    private static JComponent charts(Card card) {
        return drawn(width -> new CardCharts(card, width));
    }

    /** Draws anew whenever its width changes. */
    private static JComponent drawn(IntFunction<ScreenChart> atWidth) {
        return new JComponent() {
            private static final long serialVersionUID = 1L;
            private transient @Nullable ScreenChart charts;
            private int drawnWidth;

            private ScreenChart charts() {
                if (charts == null || drawnWidth != getWidth()) {
                    drawnWidth = getWidth();
                    charts = atWidth.apply(Math.max(NARROWEST, drawnWidth));
                }
                return charts;
            }

            @Override
            public Dimension getPreferredSize() {
                return new Dimension(1, charts().height());
            }

            @Override
            protected void paintComponent(Graphics graphics) {
                charts().paint((Graphics2D) graphics);
            }
        };
    }

    private static JComponent scenes(Card card, int most) {
        int rows = Math.min(most, card.scenes().size());
        JComponent drawing = new JComponent() {
            private static final long serialVersionUID = 1L;

            @Override
            protected void paintComponent(Graphics graphics) {
                SceneDrawing.draw(card, (Graphics2D) graphics, getWidth(), 1, rows);
            }
        };
        drawing.setPreferredSize(new Dimension(1, rows * SceneDrawing.HEIGHT));
        drawing.setToolTipText(say("CardView.sceneTip"));
        return drawing;
    }
}
