package org.nabla.plugin.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import org.gephi.filters.api.Query;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.gephi.graph.Locks;
import org.nabla.plugin.gephi.graph.SearchedEdges;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.view.ActiveFilter;

class BesideFiltersTest extends GephiTest {
    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void detectionEndsBesideAThreadThatLocksAsAFilterDoes() throws InterruptedException {
        for (int run = 0; run < 300; run++) {
            GraphModel model = open("net.csv", "source,target,type\na,b,x\nb,c,\n");
            AtomicBoolean done = new AtomicBoolean();
            Thread filter = new Thread(() -> {
                while (!done.get()) {
                    Locks.writing(model, () -> model.getEdgeTable().toArray());
                    Thread.yield();
                }
            });
            filter.setDaemon(true);
            filter.start();
            detect(model, nablaOnly());
            done.set(true);
            filter.join();
            assertThat(column(model, "nabla")).containsOnly(0);
            Workspaces.projects().closeCurrentProject();
        }
    }

    @Test
    void theFoundFilterIsSwitchedOnOnceAndLeavesAUsersFilterAlone() {
        GraphModel model = sample("stationary");
        detect(model, nablaOnly().filterToFound(true));
        detect(model, nablaOnly().filterToFound(true));
        assertThat(filters().getModel().getQueries())
                .containsExactly(ActiveFilter.active().orElseThrow());
        Query own = filters().createQuery(new org.gephi.filters.plugin.edge.SelfLoopFilterBuilder());
        filters().add(own);
        filters().filterVisible(own);
        detect(model, nablaOnly().filterToFound(true));
        assertThat(ActiveFilter.active()).containsSame(own);
        filters().filterVisible(null);
    }

    @Test
    void theStatisticsRowShowsTheCountOfTheRunThatEnded() {
        GraphModel model = sample("stationary");
        NablaStatisticsUi row = new NablaStatisticsUi();
        NablaStatistics statistics = new NablaStatistics();
        statistics.setSettings(nablaOnly());
        row.setup(statistics);
        assertThat(row.getValue()).isEmpty();
        statistics.execute(model);
        assertThat(row.getValue())
                .isEqualTo(String.valueOf(statistics.getFindings().orElseThrow().dTopCount()));
        row.unsetup();
        assertThat(row.getValue()).isEmpty();
    }

    @Test
    void theReportAndTheFilterCountTheSameEdgesAsSearched() {
        GraphModel model = open("net.csv", "source,target,type\na,b,x\na,b,\nb,c,\nc,a,\n");
        assertThat(run(model, new DetectionSettings()).summary().aboutLabels())
                .anyMatch(text -> text.startsWith("Of the 3 edges without a label, 2 were searched"));
        assertThat(edges(model)).filteredOn(new SearchedEdges(model)).hasSize(2);
    }
}
