package org.nabla.plugin.view;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.JPanel;
import org.gephi.filters.api.FilterLibrary;
import org.gephi.filters.spi.Category;
import org.gephi.filters.spi.ComplexFilter;
import org.gephi.filters.spi.Filter;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.io.network.ScoreColumn;
import org.nabla.plugin.gephi.graph.EdgeGroup;
import org.nabla.plugin.gephi.graph.ProjectOpening;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.openide.util.lookup.ServiceProvider;

/** Keeps one group of edges and only their nodes, so that the names on the screen belong to them. */
public final class GroupFilter implements ComplexFilter {
    private final List<FilterProperty> properties = new ArrayList<>();
    private String kind = EdgeGroup.Kind.CANDIDATE_TYPE.name();
    private String value = "1";

    @Override
    public Graph filter(Graph graph) {
        if (ScoreColumns.in(graph.getModel()).get(ScoreColumn.NABLA) == null) {
            return graph;
        }
        Predicate<Edge> member = group().members(graph.getModel());
        graph.removeAllEdges(Arrays.stream(graph.getEdges().toArray())
                .filter(member.negate())
                .collect(toList()));
        Set<Node> ends = Arrays.stream(graph.getEdges().toArray())
                .flatMap(edge -> Stream.of(edge.getSource(), edge.getTarget()))
                .collect(toSet());
        graph.removeAllNodes(Arrays.stream(graph.getNodes().toArray())
                .filter(node -> !ends.contains(node))
                .collect(toList()));
        return graph;
    }

    @Override
    public String getName() {
        return say("GroupFilter.name");
    }

    /** Projects store properties by their index: append to them, but never reorder them. */
    @Override
    public synchronized FilterProperty[] getProperties() {
        ProjectOpening.preventDeadlock();
        try {
            if (properties.isEmpty()) {
                properties.addAll(List.of(
                        FilterProperty.createProperty(this, String.class, "kind"),
                        FilterProperty.createProperty(this, String.class, "value")));
            }
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        return properties.toArray(new FilterProperty[0]);
    }

    public EdgeGroup group() {
        return new EdgeGroup(EdgeGroup.Kind.valueOf(kind), value);
    }

    public String getKind() {
        return kind;
    }

    public void setKind(String kind) {
        this.kind = kind;
    }

    public String getValue() {
        return value;
    }

    public void setValue(String value) {
        this.value = value;
    }

    /** Lists the filter under Edges, after D-Top Edges. Gephi reopens only filters that are listed. */
    @ServiceProvider(service = FilterBuilder.class)
    public static final class Builder implements FilterBuilder {
        @Override
        public Category getCategory() {
            return FilterLibrary.EDGE;
        }

        @Override
        public String getName() {
            return new GroupFilter().getName();
        }

        @Override
        public @Nullable Icon getIcon() {
            return null;
        }

        @Override
        public String getDescription() {
            return say("GroupFilter.description");
        }

        @Override
        public GroupFilter getFilter(Workspace workspace) {
            return new GroupFilter();
        }

        @Override
        public @Nullable JPanel getPanel(Filter filter) {
            return null;
        }

        @Override
        public void destroy(Filter filter) {}
    }
}
