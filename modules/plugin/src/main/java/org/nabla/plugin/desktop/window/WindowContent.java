package org.nabla.plugin.desktop.window;

import static java.util.stream.Collectors.toList;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.ActionEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.Edge;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.cards.Digest;
import org.nabla.plugin.desktop.forms.Choice;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Stack;
import org.nabla.plugin.desktop.review.Checks;
import org.nabla.plugin.desktop.review.EdgeRows;
import org.nabla.plugin.desktop.review.Review;
import org.nabla.plugin.desktop.review.Viewing;
import org.nabla.plugin.desktop.settings.DetectionPanel;
import org.nabla.plugin.gephi.style.ColourBy;
import org.nabla.plugin.gephi.style.OwnLook;
import org.nabla.plugin.gephi.style.Styling;
import org.nabla.plugin.gephi.workspace.Workspaces;
import org.nabla.plugin.importer.ImportAction;
import org.nabla.plugin.settings.DetectionSettings;
import org.openide.awt.StatusDisplayer;
import org.openide.util.RequestProcessor;

/** All that the window shows. It reads and changes the graph off the UI thread, one step after another. */
final class WindowContent {
    private static final RequestProcessor STEPS = new RequestProcessor(WindowContent.class);

    private final Form form = new Form(WindowContent.class);
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JPanel middle = new JPanel(new BorderLayout());
    private final Stack top = new Stack(6);
    private final Stack bottom = new Stack(6);
    private final JButton again = form.button("again", this::runAgain);
    private @Nullable Review review;
    private @Nullable Viewing viewing;
    private int requests;

    WindowContent() {
        panel.add(top, BorderLayout.NORTH);
        panel.add(middle);
        panel.add(bottom, BorderLayout.SOUTH);
        top.row(again, form.button("settings", this::start), form.button("report", Runs::showReport));
        show(null);
    }

    JPanel panel() {
        return panel;
    }

    /** Reads the current workspace again, and goes back to the verdict. Call it on the UI thread. */
    void refresh() {
        int request = ++requests;
        STEPS.execute(() -> {
            Review read = Workspaces.currentModel().map(Review::new).orElse(null);
            SwingUtilities.invokeLater(() -> {
                if (request == requests) {
                    show(read);
                }
            });
        });
    }

    private void show(@Nullable Review read) {
        review = read;
        viewing = read == null
                ? null
                : viewing != null && viewing.isOf(read.model()) ? viewing : new Viewing(read.model());
        Digest digest = read == null ? null : read.digest().orElse(null);
        top.setVisible(digest != null);
        showStyle(read);
        if (read != null && digest != null) {
            showPage(OverviewPage.of(read, digest, listing -> open(read, listing)));
            return;
        }
        boolean ranBefore = read != null && read.again().isPresent();
        Stack page = new Stack(12);
        page.heading(form.text(ranBefore ? "old.title" : "start.title"));
        page.text(form.text(ranBefore ? "old" : read == null ? "start.empty" : "start.text"));
        page.add(
                ranBefore
                        ? form.button("again", this::runAgain)
                        : read == null
                                ? form.button(
                                        "import",
                                        () -> new ImportAction().actionPerformed(new ActionEvent(page, 0, "")))
                                : form.button("start", this::start));
        showPage(page.scrolling());
    }

    private void showPage(JComponent page) {
        middle.removeAll();
        middle.add(page);
        panel.revalidate();
        panel.repaint();
    }

    private void showStyle(@Nullable Review read) {
        bottom.removeAll();
        bottom.setVisible(read != null && !read.colourings().isEmpty());
        if (read == null) {
            return;
        }
        JPanel legend = new JPanel(new GridLayout(0, 2, 4, 0));
        read.legend().forEach((name, colour) -> {
            JLabel entry = new JLabel(new Swatch(colour), SwingConstants.LEADING);
            Form.showAsPlainText(entry);
            entry.setText(name);
            entry.setFont(entry.getFont().deriveFont(entry.getFont().getSize2D() - 2));
            legend.add(entry);
        });
        Choice<Optional<ColourBy>> colour = new Choice<>(
                read.colouring().isPresent()
                        ? read.colourings().stream().map(Optional::of).collect(toList())
                        : Choice.orNone(read.colourings()),
                by -> form.text("colour." + by.map(ColourBy::name).orElse("NONE")));
        colour.select(read.colouring());
        colour.box().setToolTipText(form.text("colour.tip"));
        colour.box()
                .addActionListener(event -> colour.selected()
                        .ifPresent(by -> view(any -> Styling.paint(read.model(), by), this::refreshStyle)));
        JButton restore = form.button("restore", () -> view(Viewing::restore, this::refresh));
        restore.setEnabled(OwnLook.isRemembered(read.model()));
        bottom.add(new JSeparator());
        bottom.add(legend);
        bottom.row(colour.box(), restore);
        bottom.revalidate();
    }

    private void refreshStyle() {
        int request = requests;
        STEPS.execute(() -> Workspaces.currentModel()
                .map(Review::new)
                .ifPresent(read -> SwingUtilities.invokeLater(() -> {
                    if (request == requests) {
                        showStyle(read);
                    }
                })));
    }

    /**
     * Changes the view in the background, tells the user what is left to do by hand, and goes on on the UI thread.
     */
    private void view(Function<Viewing, List<String>> action, Runnable then) {
        Viewing current = viewing;
        STEPS.execute(() -> {
            if (current != null
                    && Workspaces.currentModel().filter(current::isOf).isPresent()) {
                action.apply(current)
                        .forEach(advice -> StatusDisplayer.getDefault()
                                .setStatusText(advice, StatusDisplayer.IMPORTANCE_ERROR_HIGHLIGHT));
                SwingUtilities.invokeLater(then);
            }
        });
    }

    private void open(Review read, Review.Listing listing) {
        int request = ++requests;
        view(current -> current.narrowTo(listing.group()), this::refreshStyle);
        STEPS.execute(() -> {
            EdgeRows rows = new EdgeRows(read.model(), listing.group());
            Checks checks = read.checks(listing.group()).orElse(null);
            SwingUtilities.invokeLater(() -> {
                if (request == requests) {
                    showGroup(read, listing, rows, checks);
                }
            });
        });
    }

    private void showGroup(Review read, Review.Listing listing, EdgeRows rows, @Nullable Checks checks) {
        Consumer<Edge> centre = edge -> view(current -> current.centreOn(edge), () -> {});
        JTabbedPane tabs = new JTabbedPane();
        tabs.addTab(form.text("edges"), new EdgeListPage(read, rows, centre).panel());
        if (checks != null) {
            CheckPage check = new CheckPage(checks, centre);
            tabs.addTab(form.text("check"), check.panel());
            tabs.addChangeListener(event -> {
                if (tabs.getSelectedIndex() == 1) {
                    check.centre();
                }
            });
        }
        read.digest().stream()
                .flatMap(digest -> digest.cards().stream())
                .filter(card -> Review.listing(card).group().equals(listing.group()))
                .forEach(card ->
                        tabs.addTab(form.text("card"), CardView.whole(card).scrolling()));
        Stack title = new Stack(4);
        title.heading(listing.title());
        JPanel head = new JPanel(new BorderLayout());
        head.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 0));
        head.add(form.button("back", () -> view(Viewing::widen, this::refresh)), BorderLayout.WEST);
        head.add(title);
        JPanel page = new JPanel(new BorderLayout());
        page.add(head, BorderLayout.NORTH);
        page.add(tabs);
        showPage(page);
    }

    private void start() {
        Workspaces.currentModel()
                .flatMap(model -> DetectionPanel.of(model).ask(form.text("start.title")))
                .ifPresent(this::run);
    }

    private void runAgain() {
        Optional.ofNullable(review).flatMap(Review::again).ifPresent(this::run);
    }

    private void run(DetectionSettings settings) {
        if (!again.isEnabled()) {
            return;
        }

        again.setEnabled(false);
        view(Viewing::widen, () -> {});
        Runs.start(settings, () -> again.setEnabled(true));
    }

    /** After a run, from whichever place it was started. */
    void ran() {
        view(Viewing::widen, () -> {});
        refresh();
    }
}
