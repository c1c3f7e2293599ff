package org.nabla.plugin.window;

import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.SwingConstants;
import org.nabla.plugin.answer.Answer;
import org.nabla.plugin.review.Review;
import org.nabla.plugin.text.Texts;
import org.nabla.plugin.ui.Form;
import org.nabla.plugin.ui.Stack;

/** The verdict, the cards, and the other groups of edges. */
final class OverviewPage {
    private OverviewPage() {}

    static JComponent of(Review review, Answer answer, Consumer<Review.Listing> open) {
        Stack page = new Stack(8);
        page.heading(answer.headline());
        page.text(String.join(" ", answer.verdict()));
        Consumer<Review.Listing> list = listing -> page.add(opener(listing.title(), () -> open.accept(listing)));
        review.leading().forEach(list);
        answer.cards().forEach(card -> page.add(CardView.brief(card, () -> open.accept(Review.listing(card)))));
        answer.aboutLabels().forEach(page::text);
        if (!review.further().isEmpty()) {
            page.heading(
                    answer.cards().isEmpty()
                            ? Texts.of(OverviewPage.class, "unlabelledEdges")
                            : Texts.of(OverviewPage.class, "otherUnlabelledEdges"));
            review.further().forEach(list);
        }
        return page.scrolling();
    }

    static JButton opener(String title, Runnable open) {
        JButton button = new JButton();
        Form.showAsPlainText(button);
        button.setText(title);
        button.setHorizontalAlignment(SwingConstants.LEADING);
        button.setToolTipText(Texts.of(OverviewPage.class, "showJustThese"));
        button.addActionListener(event -> open.run());
        return button;
    }
}
