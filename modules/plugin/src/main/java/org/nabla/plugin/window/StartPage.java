package org.nabla.plugin.window;

import java.awt.event.ActionEvent;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.state.WorkspaceState;
import org.nabla.plugin.importer.ImportAction;

/** What the window shows while it has no result: why not, and the next thing to do. */
final class StartPage {
    private StartPage() {}

    /** {@code state} is null while no network is open. */
    static JComponent of(@Nullable WorkspaceState state, WindowActions actions) {
        Form form = new Form("window");
        Stack page = new Stack(12);
        page.heading(form.text(state(state) + ".title"));
        page.text(form.text(state(state) + ".text"));
        if (state == null) {
            page.add(form.button("import", () -> new ImportAction().actionPerformed(new ActionEvent(page, 0, ""))));
        } else if (state.again().isPresent()) {
            page.add(form.button("again", () -> actions.runAgain(settings -> settings)));
            page.add(form.button("settings", actions::start));
        } else {
            page.add(form.button("start", actions::start));
        }
        return page.scrolling();
    }

    private static String state(@Nullable WorkspaceState state) {
        if (state == null) {
            return "empty";
        } else if (state.isStale()) {
            return "stale";
        }
        return state.again().isPresent() ? "old" : "start";
    }
}
