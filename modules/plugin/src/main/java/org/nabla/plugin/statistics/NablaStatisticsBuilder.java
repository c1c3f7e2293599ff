package org.nabla.plugin.statistics;

import static org.nabla.io.text.Texts.say;

import org.gephi.statistics.spi.StatisticsBuilder;
import org.openide.util.lookup.ServiceProvider;

/** Registers the statistic. */
@ServiceProvider(service = StatisticsBuilder.class)
public final class NablaStatisticsBuilder implements StatisticsBuilder {
    @Override
    public String getName() {
        return say("statistic.name");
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
