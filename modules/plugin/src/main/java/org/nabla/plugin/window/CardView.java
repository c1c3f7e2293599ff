package org.nabla.plugin.window;

import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.awt.Font;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.figure.CardCharts;
import org.nabla.analysis.figure.TypeCharts;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.FoundType;
import org.nabla.analysis.summary.NamedEdge;
import org.nabla.core.study.Status;
import org.nabla.plugin.desktop.forms.Picture;
import org.nabla.plugin.desktop.forms.Stack;

/** A card of any kind. */
final class CardView {
    private static final int BAR = 4;

    private CardView() {}

    /** A button that opens the type, above its description. */
    static JComponent brief(Card card, boolean drawn, Runnable open) {
        Stack stack = framed(card.colour());
        stack.add(title(card.words().title(), card.colour(), open));
        card.words().proof().ifPresent(stack::text);
        if (card.status() != Status.REFUTED) {
            if (!drawn || card.contrasts().isEmpty()) {
                stack.text(card.words().briefDescription());
            }
            card.words().caution().ifPresent(stack::text);
            if (drawn) {
                stack.add(charts(card));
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
            stack.add(title(type.name, type.colour(), open));
        }
        stack.text(say("CardView.counts", type.atLeast, type.proposed));
        stack.add(new Picture(width -> TypeCharts.forScreen(type, width, false)));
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
        return new Picture(width -> CardCharts.forScreen(card, width));
    }

    private static JButton title(String text, Color colour, Runnable open) {
        JButton title = OverviewPage.opener(text, open);
        title.setIcon(new Swatch(colour));
        title.setFont(title.getFont().deriveFont(Font.BOLD));
        return title;
    }
}
