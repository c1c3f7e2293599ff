package org.nabla.plugin.window;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.Summary;
import org.nabla.plugin.desktop.forms.Background;
import org.nabla.plugin.desktop.forms.Dialogs;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.nabla.plugin.desktop.settings.TypesPage;
import org.nabla.plugin.desktop.state.EdgeRows;
import org.nabla.plugin.desktop.state.OverviewControl;
import org.nabla.plugin.desktop.state.TypeEdits;
import org.nabla.plugin.desktop.state.WorkspaceState;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.gephi.session.Sessions;
import org.nabla.plugin.style.Styling;
import org.nabla.plugin.view.Desktop;
import org.openide.awt.StatusDisplayer;

/** Moves between the window's pages. It reads and changes the graph off the UI thread, one step after another. */
public final class WindowContent {
    final WindowActions actions = new WindowActions(this);

    private final Background steps = new Background();
    private final Form form = new Form("window");
    private final StyleBar style = new StyleBar(
            by -> view(current -> Styling.paint(current.model(), by), this::refreshStyle),
            () -> view(OverviewControl::restore, this::refresh));
    private final PageFrame frame = new PageFrame(style.panel());
    private final AtomicBoolean watching = new AtomicBoolean();
    private @Nullable WorkspaceState state;
    private @Nullable OverviewControl control;
    private boolean lookingUp;

    public WindowContent() {
        frame.addButtons(actions.again, form.button("settings", actions::start), form.button("types", this::types));
        frame.addButtons(form.button("report", actions::report), form.button("exportAll", actions::export));
        show(null);
    }

    public JPanel panel() {
        return frame.panel;
    }

    /** Empty while no network is open. */
    Optional<WorkspaceState> state() {
        return Optional.ofNullable(state);
    }

    /** Reads the current workspace again, and shows what its Overview shows. Call it on the UI thread. */
    public void refresh() {
        steps.latest(work -> {
            Sessions.awaitWritten();
            WorkspaceState read =
                    Workspaces.currentModel().map(WorkspaceState::new).orElse(null);
            return () -> show(read);
        });
    }

    /** Goes back to the first page, and to the whole network. */
    void showAll() {
        view(OverviewControl::widen, this::refresh);
    }

    /** Refreshes if nodes, edges or columns have come or gone. Call it on the UI thread. */
    public void noticeChanges() {
        WorkspaceState read = state;
        if (read != null && actions.again.isEnabled() && !watching.getAndSet(true)) {
            steps.then(() -> {
                try {
                    boolean outdated = read.isOutdated();
                    return () -> {
                        if (outdated && read.equals(state)) {
                            refresh();
                        }
                    };
                } finally {
                    watching.set(false);
                }
            });
        }
    }

    private void show(@Nullable WorkspaceState read) {
        if (lookingUp) {
            Desktop.dropHighlight();
        }
        state = read;
        lookingUp = false;
        Summary summary = read == null || read.isStale() ? null : read.summary().orElse(null);
        frame.top.setVisible(summary != null);
        if (read == null) {
            control = null;
            style.hide();
        } else {
            follow(read.model());
            style.show(read);
        }
        if (read == null || summary == null) {
            frame.show(StartPage.of(read, actions));
        } else {
            read.shown()
                    .ifPresentOrElse(
                            listing -> list(read, listing),
                            () -> frame.show(new OverviewPage(read, summary, this).panel()));
        }
    }

    private void follow(GraphModel model) {
        if (control == null || !control.model().equals(model)) {
            control = new OverviewControl(model);
        }
    }

    private void refreshStyle() {
        steps.then(() -> {
            Optional<WorkspaceState> read = Workspaces.currentModel().map(WorkspaceState::new);
            return () -> read.filter(
                            now -> !lookingUp && state != null && state.model().equals(now.model()))
                    .ifPresent(style::show);
        });
    }

    /** Changes the view in the background, tells the user what is left to do by hand, and goes on on the UI thread. */
    private void view(Function<OverviewControl, List<String>> action, Runnable then) {
        OverviewControl current = control;
        steps.then(() -> {
            if (current == null || !Workspaces.isCurrent(current.model())) {
                return () -> {};
            }
            for (String advice : action.apply(current)) {
                StatusDisplayer.getDefault().setStatusText(advice, StatusDisplayer.IMPORTANCE_ERROR_HIGHLIGHT);
            }
            return then;
        });
    }

    void centre(Edge edge) {
        view(current -> current.centreOn(edge), () -> {});
    }

    /** Narrows the Overview to a group, and lists it. */
    void open(WorkspaceState.Listing listing) {
        view(current -> current.narrowTo(listing), () -> {});
        list(requireNonNull(state), listing);
        refreshStyle();
    }

    private void list(WorkspaceState read, WorkspaceState.Listing listing) {
        steps.latest(work -> {
            EdgeRows rows = new EdgeRows(read.model(), listing.group());
            return () -> frame.show(listing.title(), GroupPage.of(read, listing, rows, this), this::showAll);
        });
    }

    /** Asks about the most useful edges, about those of one card, or first about one edge. */
    void lookUp(@Nullable Card only, @Nullable Edge first) {
        BooleanSupplier isLatest = steps.request();
        String title = only == null
                ? form.text("lookUp.title")
                : form.text("lookUpHere.title", only.words().label());
        // After a restart the network is fitted first, which takes as long as a run.
        Stack waiting = new Stack(12);
        waiting.text(form.text("lookUp.waiting"));
        frame.show(title, waiting.scrolling(), this::showAll);
        actions.withSession(form.text("lookUp.title"), (session, work) -> {
            int row = session.snapshot().rowOf(first);
            SwingUtilities.invokeLater(() -> {
                if (isLatest.getAsBoolean()) {
                    lookingUp = true;
                    // The legend grows with the answers, and would move the buttons.
                    style.hide();
                    view(OverviewControl::showAll, () -> {});
                    frame.show(title, new LookUpPage(session, only, row, this::centre).panel(), this::showAll);
                }
            });
        });
    }

    private void types() {
        WorkspaceState read = requireNonNull(state);
        BooleanSupplier isLatest = steps.request();
        TicketWork.inBackground(form.text("types.title"), work -> {
            TypeEdits edits = read.typeEdits();
            SwingUtilities.invokeLater(() -> {
                if (isLatest.getAsBoolean()) {
                    showTypes(edits);
                }
            });
        });
    }

    private void showTypes(TypeEdits edits) {
        Runnable apply = () ->
                actions.runAgain(settings -> settings.typeList(edits.list()).inside(List.of()));
        TypesPage page = new TypesPage(edits);
        page.addButton(form.button("types.apply", apply));
        style.hide();
        frame.show(form.text("types.title"), page.panel(), () -> {
            if (edits.isChanged() && Dialogs.confirm(form.text("types.title"), form.text("types.keep"))) {
                apply.run();
            } else {
                refresh();
            }
        });
    }

    /** After a run, from whichever place it was started. */
    public void ran() {
        Workspaces.currentModel().ifPresent(this::follow);
        view(OverviewControl::startOver, this::refresh);
    }
}
