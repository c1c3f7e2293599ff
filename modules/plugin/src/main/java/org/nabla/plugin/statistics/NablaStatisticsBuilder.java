package org.nabla.plugin.statistics;

import org.gephi.statistics.spi.StatisticsBuilder;
import org.openide.util.NbBundle;
import org.openide.util.lookup.ServiceProvider;

/** Registers the statistic. */
@ServiceProvider(service = StatisticsBuilder.class)
public final class NablaStatisticsBuilder implements StatisticsBuilder {
    @Override
    public String getName() {
        return NbBundle.getMessage(NablaStatisticsBuilder.class, "name");
    }

    @Override
    public NablaStatistics getStatistics() {
        return new NablaStatistics();
    }

    @Override
    public Class<NablaStatistics> getStatisticsClass() {
        return NablaStatistics.class;
    }
}
