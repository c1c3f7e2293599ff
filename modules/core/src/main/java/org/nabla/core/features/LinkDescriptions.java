package org.nabla.core.features;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.nabla.core.Work;
import org.nabla.core.graph.Attribute;
import org.nabla.core.graph.TypedNetwork;

/** Everything that describes the links of one network, worked out once and shared by all models. */
public final class LinkDescriptions {
    private final LabelledLinks links;
    private final ShapeFeatures shape;
    private final List<LinkColumn> columns;
    private final ColumnFeatures columnFeatures;
    private final LinkCodes codes;
    private final TypedPaths paths;
    private final TypesAround around;

    public LinkDescriptions(TypedNetwork network, List<Attribute> attributes, Work work) {
        links = new LabelledLinks(network, work);
        work.report(0.3);
        shape = new ShapeFeatures(links, work.part(0.3, 0.6));
        paths = new TypedPaths(links, shape, work.part(0.6, 0.7));
        columns = LinkColumn.of(attributes, links, work.part(0.7, 0.8));
        columnFeatures = new ColumnFeatures(links, columns, work.part(0.8, 1));
        around = new TypesAround(links);
        codes = new LinkCodes(links, shape, columnFeatures.onTypes());
    }

    public LabelledLinks links() {
        return links;
    }

    public ShapeFeatures shape() {
        return shape;
    }

    public List<LinkColumn> columns() {
        return Collections.unmodifiableList(columns);
    }

    public ColumnFeatures columnFeatures() {
        return columnFeatures;
    }

    public TypesAround around() {
        return around;
    }

    public TypedPaths paths() {
        return paths;
    }

    public LinkCodes codes() {
        return codes;
    }

    /** Shape and columns: what a link is like, whoever has studied its ends. */
    public Features withoutLabels() {
        return shape.and(columnFeatures);
    }

    public Features withLabels() {
        return withoutLabels().and(LabelFeatures.of(links, shape)).and(paths);
    }

    /** Empty unless the edges' time is among the columns. */
    public Optional<LinkColumn> time() {
        return columns.stream().filter(column -> column.attribute().isTime()).findFirst();
    }
}
