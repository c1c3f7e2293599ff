package org.nabla.plugin.statistics;

import java.util.List;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Labelling;
import org.nabla.plugin.graph.TypeSource;
import org.nabla.plugin.graph.Workspaces;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;
import org.nabla.plugin.ui.Choice;
import org.nabla.plugin.ui.Form;
import org.nabla.plugin.ui.Validation;
import org.openide.util.RequestProcessor;

/** The statistic's settings. */
final class DetectionPanel {
    private static final RequestProcessor COUNTING = new RequestProcessor(DetectionPanel.class);

    private final GraphModel model;
    private final @Nullable DetectionSettings lastRun;
    private final Form form = new Form(DetectionPanel.class);
    private final Validation validation = new Validation(form.panel());
    private final Choice<TypeSource> typeColumn;
    private final KnownTypesTable knownTypes;
    private final JTextArea summary;
    private final Choice<Optional<Score>> colour;
    private final JCheckBox filter;
    private final JCheckBox evaluate;
    private final Choice<Boolean> visibleOnly;
    private final Choice<Labelling> labelling;
    private final Choice<Optional<TypeSource>> truthColumn;
    private final JCheckBox novelty;
    private final JCheckBox pool;
    private final JCheckBox includeKnown;
    private final JSpinner seed;
    private @Nullable TypeCensus census;
    private int requests;
    private boolean updating;

    /** The workspace's last run, if there is one, goes before the remembered settings. */
    DetectionPanel(GraphModel model, DetectionSettings remembered, @Nullable DetectionSettings lastRun) {
        this.model = model;
        this.lastRun = lastRun;
        List<TypeSource> sources = TypeSource.all(model);
        form.introduction("introduction");
        typeColumn = form.choice("typeColumn", sources, TypeSource::title);
        knownTypes = new KnownTypesTable(form, this::check);
        summary = form.remark(2);
        colour = form.choice(
                "colour",
                Choice.orNone(List.of(Score.values())),
                score -> form.text("colour." + score.map(Score::name).orElse("NONE")));
        filter = form.checkBox("filter");
        evaluate = form.checkBox("evaluate");
        form.foldFromHere("more");
        visibleOnly = form.choice("scope", List.of(false, true));
        labelling = form.choice("labelling", List.of(Labelling.values()));
        truthColumn = form.choice(
                "truthColumn",
                Choice.orNone(sources),
                source -> source.map(TypeSource::title).orElse(form.text("truthColumn.none")));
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

    private static Optional<TypeSource> byId(List<TypeSource> sources, @Nullable String id) {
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

    private void count(@Nullable TypeSource chosen, @Nullable TypeSource preferred) {
        if (updating) {
            return;
        }
        int request = ++requests;
        boolean visible = visibleOnly.selected();
        boolean sameColumn =
                census != null && chosen != null && census.types.source().id().equals(chosen.id());
        List<String> ticked = sameColumn ? knownTypes.known() : null;
        census = null;
        check();
        COUNTING.execute(() -> {
            TypeCensus counted = new TypeCensus(model, visible, chosen, preferred);
            SwingUtilities.invokeLater(() -> {
                if (request == requests) {
                    show(counted, ticked);
                }
            });
        });
    }

    private void show(TypeCensus counted, @Nullable List<String> ticked) {
        String id = counted.types.source().id();
        updating = true;
        byId(typeColumn.values(), id).ifPresent(typeColumn::select);
        updating = false;
        census = counted;
        List<String> earlier =
                ticked == null && lastRun != null && id.equals(lastRun.typeColumn()) ? lastRun.knownTypes() : ticked;
        knownTypes.show(counted.types.counts(), earlier == null ? counted.types.knownByDefault() : earlier);
        if (!counted.damage.isEmpty()) {
            summary.setRows(5);
            form.resize();
        }
    }

    private void check() {
        labelling.box().setEnabled(novelty.isSelected());
        if (census == null) {
            summary.setText(form.text("problem.counting"));
            validation.refuse(form.text("problem.wait"));
            return;
        }
        List<String> known = knownTypes.known();
        long unlabelled = census.unlabelled(known);
        summary.setText(form.text("summary", census.edgeCount - unlabelled, unlabelled) + " "
                + (unlabelled == 0 && !known.isEmpty() ? form.text("summary.allKnown") + " " : "")
                + String.join(" ", census.damage));
        evaluate.setEnabled(known.size() > 1);
        if (census.edgeCount == 0) {
            validation.refuse(form.text("problem.noEdges"));
        } else if (known.isEmpty()) {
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

    JPanel validated() {
        return validation.panel();
    }

    DetectionSettings settings() {
        return new DetectionSettings()
                .typeColumn(census == null ? null : typeColumn.selected().id())
                .knownTypes(census == null ? null : knownTypes.known())
                .colourBy(colour.selected().orElse(null))
                .filterToFound(filter.isSelected())
                .evaluate(evaluate.isEnabled() && evaluate.isSelected())
                .visibleOnly(visibleOnly.selected())
                .labelling(labelling.selected())
                .truthColumn(truthColumn.selected().map(TypeSource::id).orElse(null))
                .seed(Form.number(seed).longValue())
                .novelty(novelty.isSelected())
                .poolKnown(pool.isSelected())
                .includeKnown(includeKnown.isSelected());
    }
}
