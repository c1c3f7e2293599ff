package org.nabla.plugin.desktop.window;

import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.SwingConstants;
import org.nabla.analysis.cards.Digest;
import org.nabla.io.text.Texts;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.review.Review;

/** The verdict, the cards, and the other groups of edges. */
final class OverviewPage {
    private OverviewPage() {}

    static JComponent of(Review review, Digest digest, Consumer<Review.Listing> open) {
        Stack page = new Stack(8);
        page.heading(digest.headline());
        page.text(String.join(" ", digest.verdict()));
        Consumer<Review.Listing> list = listing -> page.add(opener(listing.title(), () -> open.accept(listing)));
        review.leading().forEach(list);
        digest.cards().forEach(card -> page.add(CardView.brief(card, () -> open.accept(Review.listing(card)))));
        digest.aboutLabels().forEach(page::text);
        if (!review.further().isEmpty()) {
            page.heading(
                    digest.cards().isEmpty()
                            ? Texts.of(OverviewPage.class, "groupsHeading")
                            : Texts.of(OverviewPage.class, "otherGroupsHeading"));
            review.further().forEach(list);
        }
        return page.scrolling();
    }

    static JButton opener(String title, Runnable open) {
        JButton button = new JButton();
        Form.showAsPlainText(button);
        button.setText(title);
        button.setHorizontalAlignment(SwingConstants.LEADING);
        button.setToolTipText(Texts.of(OverviewPage.class, "openerTip"));
        button.addActionListener(event -> open.run());
        return button;
    }
}
