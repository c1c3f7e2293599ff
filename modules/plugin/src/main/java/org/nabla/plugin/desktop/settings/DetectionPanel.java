package org.nabla.plugin.desktop.settings;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.TypeList;
import org.nabla.analysis.stored.StoredSettings;
import org.nabla.core.Labelling;
import org.nabla.io.network.DataColumn;
import org.nabla.io.text.Words;
import org.nabla.plugin.desktop.forms.Background;
import org.nabla.plugin.desktop.forms.Choice;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.desktop.forms.Validation;
import org.nabla.plugin.desktop.state.TypeEdits;
import org.nabla.plugin.gephi.graph.GraphColumns;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;
import org.openide.util.NbPreferences;

/** The statistic's settings. */
public final class DetectionPanel {
    private static final String REMEMBERED = "detection";

    private final Background counting = new Background();
    private final GraphModel model;
    private final @Nullable DetectionSettings lastRun;
    private final Form form = new Form("settings");
    private final Validation validation = new Validation(form.panel());
    private final Choice<DataColumn> typeColumn;
    private final JButton typesButton;
    private final TickList columns;
    private final JTextArea summary;
    private final Choice<Optional<Score>> colour;
    private final JCheckBox filter;
    private final JCheckBox evaluate;

    private final Choice<Boolean> visibleOnly;
    private final Choice<Labelling> labelling;
    private final Choice<Optional<DataColumn>> truthColumn;
    private final JCheckBox novelty;
    private final JCheckBox pool;
    private final JCheckBox includeKnown;
    private final JSpinner seed;
    private final Map<String, TypeList> listsByColumn = new HashMap<>();
    private @Nullable TypeCensus census;
    private boolean updating;

    /** The workspace's last run, if there is one, goes before the remembered settings. */
    DetectionPanel(GraphModel model, DetectionSettings remembered, @Nullable DetectionSettings lastRun) {
        this.model = model;
        this.lastRun = lastRun;
        if (lastRun != null && lastRun.typeColumn() != null) {
            listsByColumn.put(lastRun.typeColumn(), lastRun.typeList());
        }
        List<DataColumn> all = GraphColumns.ofEdges(model, new Edge[0], null);
        List<DataColumn> sources =
                all.stream().filter(column -> !column.isNablasOwn(all)).collect(toList());
        form.introduction("introduction");
        typeColumn = form.choice("typeColumn", sources, DataColumn::title);
        typesButton = form.button("types", this::editTypes);
        form.buttons(typesButton);
        summary = form.remark(4);
        columns = new TickList(form, "columns", this::check);
        colour = form.choice(
                "colour",
                Choice.orNone(List.of(Score.values())),
                score -> form.text("colour." + score.map(Score::name).orElse("NONE")));
        filter = form.checkBox("filter");
        evaluate = form.checkBox("evaluate");

        form.foldBeside("more");
        visibleOnly = form.choice("scope", List.of(false, true));
        labelling = form.choice("labelling", List.of(Labelling.values()));
        truthColumn = form.choice(
                "truthColumn",
                Choice.orNone(sources),
                source -> source.map(DataColumn::title).orElse(form.text("truthColumn.none")));
        seed = form.spinner("seed", Form.anyLong());
        novelty = form.checkBox("novelty");
        pool = form.checkBox("pool");
        includeKnown = form.checkBox("includeKnown");
        DetectionSettings start = lastRun == null ? remembered : lastRun;
        fill(start);
        typeColumn.box().addActionListener(event -> count(typeColumn.selected(), null));
        visibleOnly.box().addActionListener(event -> count(typeColumn.selected(), null));
        form.onChange(this::check);
        count(null, byId(sources, start.typeColumn()).orElse(null));
    }

    public static DetectionPanel of(GraphModel model) {
        return new DetectionPanel(
                model,
                StoredSettings.read(preferences().get(REMEMBERED, ""))
                        .orElseGet(() ->
                                new DetectionSettings().colourBy(Score.AUTO).filterToFound(true)),
                ScoreColumns.in(model).lastRun().orElse(null));
    }

    private static Preferences preferences() {
        return NbPreferences.forModule(DetectionPanel.class);
    }

    /**
     * The settings after OK. Those that suit any network are remembered; types and columns stay with the
     * workspace.
     */
    public DetectionSettings accept() {
        DetectionSettings settings = settings();
        preferences()
                .put(
                        REMEMBERED,
                        settings.copy()
                                .typeList(TypeList.DEFAULTS)
                                .useColumns(List.of())
                                .visibleOnly(null)
                                .evaluate(false)
                                .toJson());
        return settings;
    }

    private static Optional<DataColumn> byId(List<DataColumn> sources, @Nullable String id) {
        return sources.stream().filter(source -> source.id().equals(id)).findFirst();
    }

    private void fill(DetectionSettings start) {
        colour.select(Optional.ofNullable(start.colourBy()));
        filter.setSelected(start.filterToFound());
        visibleOnly.select(Workspaces.isTimelineActive(model));
        labelling.select(start.labelling());
        // Ids such as d1 mean something else in every file, so only the workspace's own truth column comes back.
        truthColumn.select(byId(typeColumn.values(), lastRun == null ? null : lastRun.truthColumn()));
        seed.setValue(start.seed());
        novelty.setSelected(start.novelty());
        pool.setSelected(start.poolKnown());
        includeKnown.setSelected(start.includeKnown());
        if (!start.novelty()
                || start.poolKnown()
                || start.includeKnown()
                || start.labelling() != Labelling.AUTO
                || visibleOnly.selected()) {
            form.unfold();
        }
    }

    private void count(@Nullable DataColumn chosen, @Nullable DataColumn preferred) {
        if (updating) {
            return;
        }

        boolean visible = visibleOnly.selected();
        Map<String, TypeList> lists = Map.copyOf(listsByColumn);
        census = null;
        check();
        counting.latest(work -> {
            TypeCensus counted = new TypeCensus(
                    model,
                    visible,
                    chosen == null ? null : chosen.id(),
                    preferred == null ? null : preferred.id(),
                    lists);
            return () -> show(counted);
        });
    }

    private void show(TypeCensus counted) {
        String id = counted.types.column().id();
        updating = true;
        byId(typeColumn.values(), id).ifPresent(typeColumn::select);
        updating = false;
        census = counted;

        columns.show(
                counted.columnRows(),
                columns.isEmpty()
                        ? counted.columnsUsedBy(Objects.requireNonNullElseGet(lastRun, DetectionSettings::new))
                        : columns.ticked());
        if (!counted.damage.isEmpty()) {
            summary.setRows(7);
            form.resize();
        }
    }

    private void editTypes() {
        TypeCensus counted = requireNonNull(census);
        typesButton.setEnabled(false);
        counting.then(() -> {
            TypeEdits edits = counted.edits();
            return () -> {
                if (new Validation(new TypesPage(edits).panel()).ask(form.text("types.title"))) {
                    listsByColumn.put(counted.types.column().id(), edits.list());
                }
                count(typeColumn.selected(), null);
            };
        });
    }

    private void check() {
        labelling.box().setEnabled(novelty.isSelected());
        typesButton.setEnabled(census != null && !census.types.counts().isEmpty());
        if (census == null) {
            summary.setText(form.text("problem.counting"));
            validation.refuse(form.text("problem.wait"));
            return;
        }
        List<String> known = census.known;
        TypeCensus.Counts counts = census.counts;
        int unlabelled = counts.searched;
        summary.setText((census.types.knownByDefault().isEmpty()
                        ? form.text("summary.untyped")
                        : form.text("types.known", known.size(), Words.quote(known, 4)) + " "
                                + form.text("summary", census.edgeCount - unlabelled - counts.beside, unlabelled))
                + " "
                + (counts.beside > 0 ? form.text("summary.beside", counts.beside) + " " : "")
                + (unlabelled == 0 && !known.isEmpty() ? form.text("summary.allKnown") + " " : "")
                + String.join(" ", census.damage));
        evaluate.setEnabled(known.size() > 1);
        if (census.edgeCount == 0) {
            validation.refuse(form.text("problem.noEdges"));
        } else if (known.isEmpty()
                && !(novelty.isSelected() && census.types.knownByDefault().isEmpty())) {
            validation.refuse(
                    form.text(census.types.counts().isEmpty() ? "problem.emptyColumn" : "problem.noKnownType"));
        } else if (truthColumn.selected().equals(Optional.of(typeColumn.selected()))
                && unlabelled > 0
                && known.size() == census.types.counts().size()) {
            validation.refuse(form.text("problem.truthIsType"));
        } else {
            validation.accept();
        }
    }

    public JPanel validated() {
        return validation.panel();
    }

    DetectionSettings settings() {
        return new DetectionSettings()
                .typeColumn(census == null ? null : typeColumn.selected().id())
                .typeList(census == null ? TypeList.DEFAULTS : census.types.list())
                .knownTypes(census == null ? null : census.known)
                .useAllColumns(false)
                .useColumns(columns.ticked().stream()
                        .filter(key -> truthColumn
                                .selected()
                                .filter(truth -> key.equals("edge:" + truth.id()))
                                .isEmpty())
                        .collect(toList()))
                .colourBy(colour.selected().orElse(null))
                .filterToFound(filter.isSelected())
                .evaluate(evaluate.isEnabled() && evaluate.isSelected())
                .visibleOnly(visibleOnly.selected())
                .labelling(labelling.selected())
                .truthColumn(truthColumn.selected().map(DataColumn::id).orElse(null))
                .seed(Form.number(seed).longValue())
                .novelty(novelty.isSelected())
                .poolKnown(pool.isSelected())
                .includeKnown(includeKnown.isSelected());
    }

    /** Asks for the settings in a dialog of our own; empty if the user cancels. */
    public Optional<DetectionSettings> ask(String title) {
        return validation.ask(title) ? Optional.of(accept()) : Optional.empty();
    }
}
