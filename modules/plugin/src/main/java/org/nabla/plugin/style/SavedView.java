package org.nabla.plugin.style;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.gephi.filters.api.FilterModel;
import org.gephi.filters.api.Query;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceListener;
import org.gephi.project.spi.WorkspacePersistenceProvider;
import org.gephi.project.spi.WorkspaceXMLPersistenceProvider;
import org.nabla.plugin.gephi.graph.RunListener;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.WorkspaceAdapter;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.nabla.plugin.view.ActiveFilter;
import org.nabla.plugin.view.Desktop;
import org.nabla.plugin.view.NodeNames;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/**
 * Gephi saves neither which filter was on nor, from 0.11 on, that edges show their own colours. This saves the first
 * beside the workspace, and sets both again when a workspace with our scores is first shown.
 */
@ServiceProviders({
    @ServiceProvider(service = WorkspacePersistenceProvider.class, position = 20_000),
    @ServiceProvider(service = WorkspaceListener.class)
})
public final class SavedView extends WorkspaceAdapter implements WorkspaceXMLPersistenceProvider {
    private static final RequestProcessor RESTORING = new RequestProcessor(SavedView.class);

    /** Gephi's own listeners reset the view first. */
    private static final int DELAY_MILLIS = 700;

    // These two are the stored format.
    private static final String IDENTIFIER = "nablaview";
    private static final String ACTIVE = "active";

    /** Stays in a workspace that has just been read, until it is shown. */
    private static final class Pending {
        final String query;

        Pending(String query) {
            this.query = query;
        }
    }

    @Override
    public String getIdentifier() {
        return IDENTIFIER;
    }

    /** Gephi may list the queries in another order after loading, so one goes by what it does. */
    private static String signature(Query query) {
        return Integer.toHexString(Arrays.stream(query.getDescendantsAndSelf())
                .mapToInt(part -> (part.getFilter().getClass().getName()
                                + Stream.ofNullable(part.getFilter().getProperties())
                                        .flatMap(Arrays::stream)
                                        .map(FilterProperty::getValue)
                                        .filter(value -> value instanceof String || value instanceof Number)
                                        .map(String::valueOf)
                                        .collect(joining(" ")))
                        .hashCode())
                .sum());
    }

    @Override
    public void writeXML(XMLStreamWriter writer, Workspace workspace) {
        FilterModel filters = workspace.getLookup().lookup(FilterModel.class);
        Query active = filters != null && filters.isFiltering() ? filters.getCurrentQuery() : null;
        try {
            writer.writeStartElement(ACTIVE);
            writer.writeCharacters(active == null ? "" : signature(active));
            writer.writeEndElement();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void readXML(XMLStreamReader reader, Workspace workspace) {
        try {
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT
                        && reader.getLocalName().equals(ACTIVE)) {
                    workspace.add(new Pending(reader.getElementText()));
                    return;
                }
            }
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void select(Workspace workspace) {
        if (Desktop.isPresent()) {
            RESTORING.post(() -> restore(workspace), DELAY_MILLIS);
        }
    }

    /** The workspace has to be the current one. */
    public static void restore(Workspace workspace) {
        GraphModel model = Workspaces.model(workspace);
        if (!Workspaces.isCurrent(model)
                || ScoreColumns.in(model).lastRun().isEmpty()
                || workspace.getLookup().lookup(SavedView.class) != null) {
            return;
        }
        workspace.add(new SavedView());
        NodeNames.restore(model);
        if (Styling.current(model).isPresent()) {
            Styling.reveal(workspace);
        }
        Pending pending = workspace.getLookup().lookup(Pending.class);
        if (pending != null && ActiveFilter.active().isEmpty()) {
            ActiveFilter.queries()
                    .filter(query -> signature(query).equals(pending.query))
                    .findFirst()
                    .ifPresent(ActiveFilter::activate);
            // Nor does 0.11 save that names were on, as they are beside a card.
            ActiveFilter.shown().ifPresent(group -> ActiveFilter.showNames());
            Lookup.getDefault().lookupAll(RunListener.class).forEach(listener -> listener.reopened(model));
        }
    }
}
