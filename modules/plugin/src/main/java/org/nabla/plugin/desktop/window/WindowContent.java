package org.nabla.plugin.desktop.window;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.awt.Insets;
import java.awt.event.ActionEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.Digest;
import org.nabla.core.Work;
import org.nabla.core.leads.Lead;
import org.nabla.plugin.desktop.forms.Dialogs;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.forms.TicketWork;
import org.nabla.plugin.desktop.review.EdgeRows;
import org.nabla.plugin.desktop.review.Review;
import org.nabla.plugin.desktop.review.TypeEdits;
import org.nabla.plugin.desktop.review.Viewing;
import org.nabla.plugin.desktop.settings.DetectionPanel;
import org.nabla.plugin.desktop.settings.TypesPage;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.gephi.session.Session;
import org.nabla.plugin.gephi.style.Styling;
import org.nabla.plugin.gephi.view.Desktop;
import org.nabla.plugin.gephi.workspace.Workspaces;
import org.nabla.plugin.importer.ImportAction;
import org.nabla.plugin.settings.DetectionSettings;
import org.openide.awt.StatusDisplayer;
import org.openide.util.RequestProcessor;

/** Moves between the window's pages. It reads and changes the graph off the UI thread, one step after another. */
public final class WindowContent {
    private static final RequestProcessor STEPS = new RequestProcessor(WindowContent.class);

    private final Form form = new Form("window");
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JPanel middle = new JPanel(new BorderLayout());
    private final Stack top = new Stack(6);
    private final StyleBar style = new StyleBar(
            by -> view(current -> Styling.paint(current.model(), by), this::refreshStyle),
            () -> view(Viewing::restore, this::refresh));
    private final JButton again = form.button("again", () -> runAgain(settings -> settings));
    private final AtomicBoolean watching = new AtomicBoolean();
    private @Nullable Review review;
    private @Nullable Viewing viewing;
    private boolean lookingUp;
    private int requests;

    public WindowContent() {
        panel.add(top, BorderLayout.NORTH);
        panel.add(middle);
        panel.add(style.panel(), BorderLayout.SOUTH);
        JButton[] buttons = {
            again,
            form.button("settings", this::start),
            form.button("types", this::types),
            form.button("report", this::report),
            form.button("exportAll", this::export)
        };
        Arrays.stream(buttons).forEach(button -> button.setMargin(new Insets(2, 0, 2, 0)));
        top.row(Arrays.copyOfRange(buttons, 0, 3));
        top.row(Arrays.copyOfRange(buttons, 3, buttons.length));
        show(null);
    }

    public JPanel panel() {
        return panel;
    }

    /** Reads the current workspace again, and shows what its Overview shows. Call it on the UI thread. */
    public void refresh() {
        int request = ++requests;
        STEPS.execute(() -> {
            Session.awaitWritten();
            Review read = Workspaces.currentModel().map(Review::new).orElse(null);
            SwingUtilities.invokeLater(() -> {
                if (request == requests) {
                    show(read);
                }
            });
        });
    }

    /** Refreshes if nodes, edges or columns have come or gone. Call it on the UI thread. */
    public void noticeChanges() {
        Review read = review;
        if (read != null && again.isEnabled() && !watching.getAndSet(true)) {
            STEPS.execute(() -> {
                try {
                    if (read.isOutdated()) {
                        SwingUtilities.invokeLater(() -> {
                            if (read.equals(review)) {
                                refresh();
                            }
                        });
                    }
                } finally {
                    watching.set(false);
                }
            });
        }
    }

    private void show(@Nullable Review read) {
        if (lookingUp) {
            Desktop.dropHighlight();
        }
        review = read;
        lookingUp = false;
        viewing = read == null
                ? null
                : viewing != null && viewing.model().equals(read.model()) ? viewing : new Viewing(read.model());
        Digest digest = read == null || read.isStale() ? null : read.digest().orElse(null);
        top.setVisible(digest != null);
        if (read == null) {
            style.hide();
        } else {
            style.show(read);
        }
        if (read == null || digest == null) {
            showStart(read);
        } else {
            read.shown()
                    .ifPresentOrElse(
                            listing -> list(read, listing),
                            () -> showPage(new OverviewPage(read, digest, this).panel()));
        }
    }

    private void showStart(@Nullable Review read) {
        String state =
                read == null ? "empty" : read.isStale() ? "stale" : read.again().isPresent() ? "old" : "start";
        Stack page = new Stack(12);
        page.heading(form.text(state + ".title"));
        page.text(form.text(state + ".text"));
        if (read != null && read.again().isPresent()) {
            page.add(form.button("again", () -> runAgain(settings -> settings)));
        }
        page.add(
                read == null
                        ? form.button("import", () -> new ImportAction().actionPerformed(new ActionEvent(page, 0, "")))
                        : form.button(read.again().isPresent() ? "settings" : "start", this::start));
        showPage(page.scrolling());
    }

    private void showPage(JComponent page) {
        middle.removeAll();
        middle.add(page);
        panel.revalidate();
        panel.repaint();
    }

    private void showPage(String title, JComponent content) {
        showPage(title, content, () -> view(Viewing::widen, this::refresh));
    }

    private void showPage(String title, JComponent content, Runnable back) {
        Stack heading = new Stack(4);
        heading.heading(title);
        JPanel head = new JPanel(new BorderLayout());
        head.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 0));
        head.add(form.button("back", back), BorderLayout.WEST);
        head.add(heading);
        JPanel page = new JPanel(new BorderLayout());
        page.add(head, BorderLayout.NORTH);
        page.add(content);
        showPage(page);
    }

    private void refreshStyle() {
        int request = requests;
        STEPS.execute(() -> Workspaces.currentModel()
                .map(Review::new)
                .ifPresent(read -> SwingUtilities.invokeLater(() -> {
                    if (request == requests && !lookingUp) {
                        style.show(read);
                    }
                })));
    }

    /** Changes the view in the background, tells the user what is left to do by hand, and goes on on the UI thread. */
    private void view(Function<Viewing, List<String>> action, Runnable then) {
        Viewing current = viewing;
        STEPS.execute(() -> {
            if (current != null && Workspaces.isCurrent(current.model())) {
                action.apply(current)
                        .forEach(advice -> StatusDisplayer.getDefault()
                                .setStatusText(advice, StatusDisplayer.IMPORTANCE_ERROR_HIGHLIGHT));
                SwingUtilities.invokeLater(then);
            }
        });
    }

    private void centre(Edge edge) {
        view(current -> current.centreOn(edge), () -> {});
    }

    /** Narrows the Overview to a group, and lists it. */
    void open(Review.Listing listing) {
        view(current -> current.narrowTo(listing), () -> {});
        list(requireNonNull(review), listing);
        refreshStyle();
    }

    private void list(Review read, Review.Listing listing) {
        int request = ++requests;
        STEPS.execute(() -> {
            EdgeRows rows = new EdgeRows(read.model(), listing.group());
            SwingUtilities.invokeLater(() -> {
                if (request == requests) {
                    showGroup(read, listing, rows);
                }
            });
        });
    }

    private void showGroup(Review read, Review.Listing listing, EdgeRows rows) {
        JTabbedPane tabs = new JTabbedPane();
        read.cardOf(listing.group()).ifPresent(card -> {
            Stack page = CardView.whole(card);
            page.add(form.button("lookUpHere", () -> lookUp(card, null)), 0);
            if (card.words().proof().isPresent() || card.kind() == Lead.Kind.OWN) {
                page.add(form.button("endCard", () -> end(card)));
            }
            tabs.addTab(form.text("card"), page.scrolling());
        });
        read.digest()
                .filter(any -> listing.group().kind() == EdgeGroup.Kind.PROPOSED_TYPE)
                .flatMap(found -> found.foundType(listing.group().value()))
                .ifPresent(type ->
                        tabs.addTab(form.text("foundType"), CardView.whole(type).scrolling()));
        tabs.addTab(form.text("edges"), new EdgeListPage(read, rows, this::centre, edge -> lookUp(null, edge)).panel());
        showPage(listing.title(), tabs);
    }

    /** Runs a task in the background with the workspace's session, which after a restart has to be fitted first. */
    private void withSession(String name, BiConsumer<GraphModel, Session> task) {
        GraphModel model = requireNonNull(review).model();
        TicketWork.inBackground(name, work -> task.accept(model, Session.of(model, work)));
    }

    /** Takes a step of the study in the background, and then shows the cards. */
    void changeStudy(BiConsumer<Session, Work> step) {
        GraphModel model = requireNonNull(review).model();
        TicketWork.inBackground("Nabla", work -> {
            step.accept(Session.of(model, work), work.nested());
            SwingUtilities.invokeLater(() -> view(Viewing::widen, this::refresh));
        });
    }

    private void end(Card card) {
        if (Dialogs.confirm(
                form.text("endCard.title"),
                form.text("endCard.question", card.words().label()))) {
            changeStudy((session, work) -> session.end(card));
        }
    }

    /** Asks about the most useful edges, about those of one card, or first about one edge. */
    void lookUp(@Nullable Card only, @Nullable Edge first) {
        int request = ++requests;
        // After a restart the network is fitted first, which takes as long as a run.
        Stack waiting = new Stack(12);
        waiting.text(form.text("lookUp.waiting"));
        showPage(form.text("lookUp.title"), waiting.scrolling());
        withSession(form.text("lookUp.title"), (model, session) -> {
            int place = Arrays.asList(session.snapshot().edges()).indexOf(first);
            SwingUtilities.invokeLater(() -> {
                if (request == requests) {
                    lookingUp = true;
                    // The legend grows with the answers, and would move the buttons.
                    style.hide();
                    view(Viewing::showAll, () -> {});
                    showPage(
                            only == null
                                    ? form.text("lookUp.title")
                                    : form.text("lookUpHere.title", only.words().label()),
                            new LookUpPage(session, only, place, this::centre).panel());
                }
            });
        });
    }

    private void types() {
        Review read = requireNonNull(review);
        int request = ++requests;
        TicketWork.inBackground(form.text("types.title"), work -> {
            TypeEdits edits = read.typeEdits();
            SwingUtilities.invokeLater(() -> {
                if (request == requests) {
                    Runnable apply = () ->
                            runAgain(settings -> settings.typeList(edits.list()).inside(List.of()));
                    TypesPage page = new TypesPage(edits);
                    page.addButton(form.button("types.apply", apply));
                    style.hide();
                    showPage(form.text("types.title"), page.panel(), () -> {
                        boolean keep =
                                edits.isChanged() && Dialogs.confirm(form.text("types.title"), form.text("types.keep"));
                        (keep ? apply : (Runnable) this::refresh).run();
                    });
                }
            });
        });
    }

    private void report() {
        if (requireNonNull(review).digest().filter(Digest::isOfEarlierRelease).isPresent()) {
            Runs.showStoredReport();
        } else {
            withSession(form.text("report.title"), (model, session) -> Runs.showReport(session.report()));
        }
    }

    private void export() {
        withSession(form.text("exportAll.title"), (model, session) -> {
            String name = Workspaces.of(model).map(Workspace::getName).orElse("network");
            SwingUtilities.invokeLater(() -> ExportDialog.ask(model, session, name));
        });
    }

    private void start() {
        Workspaces.currentModel()
                .flatMap(model -> DetectionPanel.of(model).ask(form.text("start.title")))
                .ifPresent(this::run);
    }

    /** With the last run's settings, changed as the caller likes. */
    void runAgain(UnaryOperator<DetectionSettings> change) {
        Optional.ofNullable(review).flatMap(Review::again).map(change).ifPresent(this::run);
    }

    private void run(DetectionSettings settings) {
        if (again.isEnabled()) {
            again.setEnabled(false);
            Runs.start(settings, () -> again.setEnabled(true));
        }
    }

    /** After a run, from whichever place it was started. */
    public void ran() {
        Workspaces.currentModel()
                .filter(model -> viewing == null || !viewing.model().equals(model))
                .ifPresent(model -> viewing = new Viewing(model));
        view(Viewing::startOver, this::refresh);
    }
}
