package org.nabla.plugin.desktop.window;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.NamedEdge;
import org.nabla.analysis.palette.Palette;
import org.nabla.analysis.report.SceneDrawing;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.desktop.forms.Stack;

/** A candidate type's card. */
final class CardView {
    private static final int SCENES = 2;
    private static final int BAR = 4;

    private CardView() {}

    /** A button that opens the type, above its description and a typical edge. */
    static JComponent brief(Card card, Runnable open) {
        Stack stack = framed(card);
        JButton title = OverviewPage.opener(card.heading(), open);
        title.setIcon(new Swatch(Palette.type(card.number())));
        title.setFont(title.getFont().deriveFont(Font.BOLD));
        stack.add(title);
        card.name().ifPresent(name -> stack.heading(Texts.of(CardView.class, "namedTitle", Words.quote(name))));
        stack.text(
                card.traits().isEmpty()
                        ? card.description()
                        : Texts.of(CardView.class, "description", card.traits().get(0)));
        card.caution().ifPresent(stack::text);
        stack.add(scenes(card, 1));
        return stack;
    }

    static Stack whole(Card card) {
        Stack stack = new Stack(8);
        stack.text(card.description());
        stack.text(card.comparison());
        card.caution().ifPresent(stack::text);
        stack.add(scenes(card, SCENES));
        stack.text(Texts.of(CardView.class, "typicalEdges", NamedEdge.listed(card.typicalEdges())));
        return stack;
    }

    private static Stack framed(Card card) {
        Stack stack = new Stack(0);
        stack.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(0, BAR, 0, 0, Palette.type(card.number())),
                BorderFactory.createEmptyBorder(0, 6, 0, 0)));
        return stack;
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
        drawing.setToolTipText(Texts.of(CardView.class, "sceneTip"));
        return drawing;
    }
}
