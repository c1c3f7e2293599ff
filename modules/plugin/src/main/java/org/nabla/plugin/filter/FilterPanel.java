package org.nabla.plugin.filter;

import java.util.List;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingUtilities;
import org.nabla.io.network.ScoreColumn;
import org.nabla.plugin.desktop.forms.Choice;
import org.nabla.plugin.desktop.forms.Form;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.view.ActiveFilter;

/** The filter's settings. It shows only the fields that the chosen rule reads. */
final class FilterPanel {
    private final DTopFilter filter;
    private final Form form = new Form("filter").narrow();
    private final Choice<DTopFilter.Keep> keep = form.choice("keep", List.of(DTopFilter.Keep.values()));
    private final Choice<String> score = form.choice("score", List.of("nabla", "novelty"));
    private final JSpinner count = form.spinner("count", new SpinnerNumberModel(1, 1, Integer.MAX_VALUE, 1));
    private final JSpinner percent = form.spinner("percent", new SpinnerNumberModel(1.0, 0.0, 100.0, 1.0));
    private final JSpinner threshold = form.spinner("threshold", new SpinnerNumberModel(1.0, 0.0, 1e9, 1.0));
    private final JSpinner rate = form.spinner("rate", new SpinnerNumberModel(10.0, 0.0, 100.0, 1.0));
    private final JSpinner type = form.spinner("type", new SpinnerNumberModel(1, 1, Integer.MAX_VALUE, 1));
    private final JTextArea hint = form.remark(3);

    FilterPanel(DTopFilter filter) {
        this.filter = filter;
        keep.select(DTopFilter.Keep.valueOf(filter.getKeep()));
        score.select(filter.getScore());
        count.setValue(filter.getCount());
        percent.setValue(filter.getPercent());
        threshold.setValue(filter.getThreshold());
        rate.setValue(100 * filter.getRate());
        type.setValue(filter.getCandidateType());
        form.onChange(this::apply);
        // Not at once: the listener runs under Swing's lock, which an import waits for while it holds the project's.
        form.panel().addHierarchyListener(event -> SwingUtilities.invokeLater(this::show));
        show();
    }

    JPanel panel() {
        return form.atTop();
    }

    private void apply() {
        // Gephi applies changes to an active filter later and on its own thread, so the name comes from a copy.
        DTopFilter chosen = new DTopFilter();
        chosen.setKeep(keep.selected().name());
        chosen.setScore(score.selected());
        chosen.setCount(Form.number(count).intValue());
        chosen.setCandidateType(Form.number(type).intValue());
        chosen.setPercent(Form.number(percent).doubleValue());
        chosen.setThreshold(Form.number(threshold).doubleValue());
        chosen.setRate(Form.number(rate).doubleValue() / 100);
        filter.takeOver(chosen);
        ActiveFilter.queries()
                .filter(query -> filter.equals(query.getFilter())
                        && (ActiveFilter.hasOurName(query) || query.getName().equals(filter.getName())))
                .forEach(query -> ActiveFilter.rename(query, chosen.keeps()));
        show();
    }

    private void show() {
        DTopFilter.Keep rule = keep.selected();
        form.show(score.box(), rule.isByRank());
        form.show(type, rule.isOfCard());
        form.show(count, rule == DTopFilter.Keep.TOP_COUNT);
        form.show(percent, rule == DTopFilter.Keep.TOP_PERCENT);
        form.show(threshold, rule == DTopFilter.Keep.FROM_SCORE);
        form.show(rate, rule == DTopFilter.Keep.FALSE_DISCOVERY_RATE);
        ((SpinnerNumberModel) threshold.getModel()).setStepSize(score.selected().equals("nabla") ? 1.0 : 0.05);
        ScoreColumns columns = Workspaces.currentModel().map(ScoreColumns::in).orElse(null);
        String lack;
        if (columns == null || !columns.has(ScoreColumn.NABLA)) {
            lack = "hint.noScores";
        } else {
            lack = filter.column(columns) == null ? "hint.noNovelty" : "";
        }
        hint.setText(form.text(lack.isEmpty() ? "hint." + rule : lack));
        keep.box().setToolTipText(form.text("hint." + rule));
        // On a low screen, every line here is taken from Gephi's list of queries.
        form.show(hint, !lack.isEmpty());
    }
}
