package org.nabla.plugin.gephi.opening;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.Palette;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.Limits;
import org.nabla.io.reading.xml.Xml;
import org.nabla.io.text.Dates;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.XmlWriter;
import org.nabla.plugin.gephi.graph.ImportDamage;
import org.nabla.plugin.gephi.graph.Locks;
import org.nabla.plugin.gephi.graph.Positions;
import org.nabla.plugin.gephi.graph.Workspaces;
import org.openide.util.Lookup;

/** Lets Gephi read GEXF from a mended copy, which has no DOCTYPE and no edge that Gephi would drop. */
final class GexfReader {
    private static final int MOST_ISSUES = 3;

    private final InputFile file;
    private final @Nullable Boolean directed;
    private final List<String> notes;
    private final Draft draft = new Draft();
    private boolean positioned;
    /**
     * What the times look like; empty for numbers. Many files leave their format unstated, or state too coarse a one.
     */
    private String timeFormat = "";

    GexfReader(InputFile file, @Nullable Boolean directed, List<String> notes) {
        this.directed = directed;
        this.file = file;
        this.notes = notes;
    }

    Workspace open(Work work) throws IOException {
        survey(work.part(0, 0.3));
        Path copy = Files.createTempFile("nabla", ".gexf");
        try {
            try (Writer out = Files.newBufferedWriter(copy)) {
                mend(new XmlWriter(out), work.part(0.3, 0.6));
            }
            Workspace workspace = Workspaces.create(file.stem(), load(copy, work.part(0.6, 1)));
            GraphModel model = Workspaces.model(workspace);
            Locks.writing(model, () -> complete(model));

            return workspace;
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private void survey(Work work) throws IOException {
        try (Xml xml = new Xml(file.text(work))) {
            // As the specification says, where a file does not.
            String usual = "undirected";
            while (xml.nextElement()) {
                positioned |= xml.name().equals("position");
                Stream.of("start", "end", "startopen", "endopen", "timestamp")
                        .map(xml::attribute)
                        .filter(time -> time != null && !timeFormat.equals("dateTime") && Dates.isDate(time))
                        .forEach(time -> timeFormat = time.contains(":") ? "dateTime" : "date");
                if (xml.name().equals("graph")) {
                    usual = xml.attribute("defaultedgetype", usual);
                } else if (xml.name().equals("edge")) {
                    int edge = draft.addEdge(xml.required("source"), xml.required("target"));
                    String type = xml.attribute("type", usual);
                    // NetworkX writes an edge attribute named "type" where GEXF expects the direction.
                    boolean direction = type.matches("(?i)directed|undirected|mutual");
                    boolean inFile = (direction ? type : usual).equalsIgnoreCase("directed");
                    draft.undirected.set(edge, !Objects.requireNonNullElse(directed, inFile));
                    draft.kinds.set(edge, direction || xml.attribute("kind") != null ? xml.attribute("kind") : type);
                    draft.edgeIds.set(edge, xml.attribute("id"));
                }
            }
        }
    }

    private void mend(XmlWriter out, Work work) throws IOException {
        String[] ids = draft.uniqueEdgeIds();
        IntFunction<@Nullable String> kinds = draft.storableKinds();
        int edge = 0;
        Set<String> lists = new HashSet<>();
        String owner = "";
        try (Xml xml = new Xml(file.text(work))) {
            for (int event = xml.next(); event != XMLStreamConstants.END_DOCUMENT; event = xml.next()) {
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Map<String, String> attributes = xml.attributes();
                    attributes.remove("defaultedgetype");
                    owner = xml.name().matches("node|edge") ? xml.name() : attributes.getOrDefault("class", owner);
                    mendList(xml.name(), owner, attributes, lists);
                    // Gephi has closed intervals only, and drops an open bound in place of closing it.
                    Stream.of("start", "end")
                            .forEach(bound -> Optional.ofNullable(attributes.remove(bound + "open"))
                                    .filter(time -> !time.matches("true|false"))
                                    .ifPresent(time -> attributes.putIfAbsent(bound, time)));
                    if (xml.name().equals("graph") && !timeFormat.isEmpty()) {
                        attributes.put("timeformat", timeFormat);
                    }
                    if (xml.name().equals("edge")) {
                        String kind = kinds.apply(edge);
                        attributes.compute("kind", (name, old) -> kind);
                        attributes.put("type", draft.undirected.get(edge) ? "undirected" : "directed");
                        attributes.put("id", ids[edge++]);
                    }
                    out.open(xml.name());
                    for (Map.Entry<String, String> entry : attributes.entrySet()) {
                        out.attribute(entry.getKey(), entry.getValue());
                    }
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    out.close();
                } else if (xml.isText()) {
                    out.text(xml.characters());
                }
            }
        }
        out.flush();
    }

    private Container load(Path copy, Work work) throws IOException {
        Container container = Workspaces.newContainer();
        FileImporter importer =
                Lookup.getDefault().lookup(ImportController.class).getFileImporter(".gexf");
        long size = Files.size(copy);
        try (Reader text = new InputStreamReader(
                Limits.watch(Files.newInputStream(copy), size, done -> work.report((double) done / size)), UTF_8)) {
            importer.setReader(text);
            importer.execute(container.getLoader());
        } catch (RuntimeException e) {
            work.checkCancelled();
            throw new UnusableInputException(
                    say(
                            "GexfReader.unreadable",
                            Objects.requireNonNullElse(e.getCause(), e).getMessage()),
                    e);
        }
        List<String> issues = Stream.of(importer.getReport(), container.getReport())
                .flatMap(report -> report.getIssuesList(Integer.MAX_VALUE).stream())
                .filter(issue -> issue.getLevel() == Issue.Level.SEVERE)
                .map(Issue::getMessage)
                .distinct()
                .limit(MOST_ISSUES)
                .collect(toList());
        if (container.getUnloader().getEdgeCount() != draft.edgeCount()) {
            throw unusable(
                    "GexfReader.edgesLost",
                    container.getUnloader().getEdgeCount(),
                    draft.edgeCount(),
                    String.join(" ", issues));
        }
        issues.forEach(issue -> notes.add(say("GexfReader.importerNotes", issue)));
        return container;
    }

    private void complete(GraphModel model) {
        Edge[] edges = model.getGraph().getEdges().toArray();
        for (DraftColumn extra : draft.edgeColumns) {
            Column column = model.getEdgeTable().hasColumn(extra.id())
                    ? model.getEdgeTable().getColumn(extra.id())
                    : model.getEdgeTable().addColumn(extra.id(), String.class);
            IntStream.range(0, edges.length)
                    .filter(edge -> column.getTypeClass() == String.class && edges[edge].getAttribute(column) == null)
                    .forEach(edge -> edges[edge].setAttribute(column, extra.get(edge)));
        }
        // Gephi leaves an edge without a colour transparent, which 0.11 takes for invisible.
        Arrays.stream(edges).filter(edge -> edge.alpha() == 0).forEach(edge -> edge.setColor(Palette.NODE));
        if (!positioned) {
            Node[] nodes = model.getGraph().getNodes().toArray();
            Positions.spread(nodes);
            Positions.markInvented(model, nodes);
        }
        ImportDamage.ruleOut(model);
    }

    /**
     * GEXF 1.2 parts a list of texts by bars, which Gephi takes for one text. {@code lists} has the ids of such
     * columns.
     */
    private static void mendList(String element, String owner, Map<String, String> attributes, Set<String> lists) {
        String column = owner + " " + attributes.getOrDefault("for", attributes.getOrDefault("id", ""));
        String value = attributes.getOrDefault("value", "");
        if (element.equals("attribute") && "liststring".equalsIgnoreCase(attributes.get("type"))) {
            lists.add(column);
        } else if (element.equals("attvalue")
                && lists.contains(column)
                && value.contains("|")
                && !value.startsWith("[")) {
            attributes.put("value", TypeValues.list(List.of(value.split("\\s*\\|\\s*", -1))));
        }
    }
}
