package org.nabla.plugin.window;

import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import org.nabla.core.leads.Lead;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.state.EdgeRows;
import org.nabla.plugin.desktop.state.WorkspaceState;
import org.nabla.plugin.gephi.graph.EdgeGroup;

/** One group of edges: its card or its new type if it has one, and the list of its edges. */
final class GroupPage {
    private GroupPage() {}

    static JComponent of(WorkspaceState read, WorkspaceState.Listing listing, EdgeRows rows, WindowContent window) {
        Form form = new Form("window");
        JTabbedPane tabs = new JTabbedPane();
        read.cardOf(listing.group()).ifPresent(card -> {
            Stack page = CardView.whole(card);
            page.add(form.button("lookUpHere", () -> window.lookUp(card, null)), 0);
            if (card.words().proof().isPresent() || card.kind() == Lead.Kind.OWN) {
                page.add(form.button("endCard", () -> window.actions.end(card)));
            }
            tabs.addTab(form.text("card"), page.scrolling());
        });
        read.summary()
                .filter(any -> listing.group().kind() == EdgeGroup.Kind.PROPOSED_TYPE)
                .flatMap(found -> found.foundType(listing.group().value()))
                .ifPresent(type ->
                        tabs.addTab(form.text("foundType"), CardView.whole(type).scrolling()));
        tabs.addTab(
                form.text("edges"),
                new EdgeListPage(read, rows, window::centre, edge -> window.lookUp(null, edge)).panel());
        return tabs;
    }
}
