package org.nabla.plugin.filter;

import static org.nabla.io.text.Texts.say;

import javax.swing.Icon;
import javax.swing.JPanel;
import org.gephi.filters.api.FilterLibrary;
import org.gephi.filters.spi.Category;
import org.gephi.filters.spi.Filter;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.plugin.view.FilterSettingsKeeper;
import org.openide.util.lookup.ServiceProvider;

/** Lists the filter under Edges. */
@ServiceProvider(service = FilterBuilder.class, position = 9000)
public final class DTopFilterBuilder implements FilterBuilder {
    @Override
    public Category getCategory() {
        return FilterLibrary.EDGE;
    }

    @Override
    public String getName() {
        return say("filter.name");
    }

    @Override
    public @Nullable Icon getIcon() {
        return null;
    }

    @Override
    public String getDescription() {
        return say("filter.description");
    }

    @Override
    public DTopFilter getFilter(Workspace workspace) {
        return new DTopFilter();
    }

    @Override
    public JPanel getPanel(Filter filter) {
        return FilterSettingsKeeper.keep(filter, new FilterPanel((DTopFilter) filter).panel());
    }

    @Override
    public void destroy(Filter filter) {}
}
