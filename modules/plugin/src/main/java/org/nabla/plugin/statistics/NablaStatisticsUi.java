package org.nabla.plugin.statistics;

import static org.nabla.io.text.Texts.say;

import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.jspecify.annotations.Nullable;
import org.nabla.io.text.Words;
import org.nabla.plugin.desktop.settings.DetectionPanel;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.openide.util.lookup.ServiceProvider;

/** The statistic's row under Edge Overview. Gephi shares one instance between all workspaces and runs. */
@ServiceProvider(service = StatisticsUI.class)
public final class NablaStatisticsUi implements StatisticsUI {

    private @Nullable DetectionPanel panel;
    private @Nullable NablaStatistics configured;
    private volatile @Nullable NablaStatistics running;

    @Override
    public JPanel getSettingsPanel() {
        GraphModel model = Workspaces.currentModel()
                .orElseGet(() -> Workspaces.model(Workspaces.projects().openNewWorkspace()));
        panel = DetectionPanel.of(model);
        configured = null;
        return panel.validated();
    }

    /** Gephi calls this once for the dialog, and again as the run starts. */
    @Override
    public void setup(Statistics statistics) {
        if (panel != null && configured == null) {
            configured = (NablaStatistics) statistics;
        } else {
            running = (NablaStatistics) statistics;
        }
    }

    /** Gephi calls this after OK, and again off the UI thread when a run ends. */
    @Override
    public void unsetup() {
        if (!SwingUtilities.isEventDispatchThread() && running != null) {
            running = null;
        } else if (panel != null && configured != null) {
            configured.setSettings(panel.accept());
            panel = null;
            configured = null;
        }
    }

    @Override
    public String getValue() {
        return Optional.ofNullable(running)
                .flatMap(NablaStatistics::getFindings)
                .map(found -> Words.number(found.foundCount()))
                .orElse("");
    }

    @Override
    public Class<NablaStatistics> getStatisticsClass() {
        return NablaStatistics.class;
    }

    @Override
    public String getDisplayName() {
        return say("statistic.name");
    }

    @Override
    public String getShortDescription() {
        return say("statistic.description");
    }

    @Override
    public String getCategory() {
        return CATEGORY_EDGE_OVERVIEW;
    }

    @Override
    public int getPosition() {
        return 900;
    }
}
