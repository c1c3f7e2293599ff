package org.nabla.plugin.window;

import java.awt.event.ActionEvent;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.review.WorkspaceState;
import org.nabla.plugin.importer.ImportAction;

/** What the window shows while it has no result: why not, and the next thing to do. */
final class StartPage {
    private StartPage() {}

    /** {@code review} is null while no network is open. */
    static JComponent of(@Nullable WorkspaceState review, WindowActions actions) {
        Form form = new Form("window");
        Stack page = new Stack(12);
        page.heading(form.text(state(review) + ".title"));
        page.text(form.text(state(review) + ".text"));
        if (review == null) {
            page.add(form.button("import", () -> new ImportAction().actionPerformed(new ActionEvent(page, 0, ""))));
        } else if (review.again().isPresent()) {
            page.add(form.button("again", () -> actions.runAgain(settings -> settings)));
            page.add(form.button("settings", actions::start));
        } else {
            page.add(form.button("start", actions::start));
        }
        return page.scrolling();
    }

    private static String state(@Nullable WorkspaceState review) {
        if (review == null) {
            return "empty";
        } else if (review.isStale()) {
            return "stale";
        }
        return review.again().isPresent() ? "old" : "start";
    }
}
