package org.nabla.cli;

import com.google.gson.JsonObject;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Subgraph;
import org.gephi.graph.api.types.TimeSet;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.plugin.graph.Snapshot;
import org.nabla.plugin.graph.Times;
import org.nabla.plugin.importer.NetworkImport;
import org.nabla.plugin.network.Network;
import org.nabla.plugin.text.Words;
import org.nabla.plugin.workspace.Workspaces;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input file and the options for reading it. */
final class NetworkFile {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "GraphML, GEXF, SIF, an edge table (CSV, TSV, xlsx) or a .gephi project. Text may be gzipped.")
    Path path = Path.of("");

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The text's encoding, such as windows-1250, if the file does not show it.")
    private @Nullable Charset encoding;

    @Option(names = "--at", paramLabel = "TIME", description = "Use a dynamic graph as it is at this time.")
    private @Nullable Double time;

    private @Nullable Workspace opened;
    private final List<String> notes = new ArrayList<>();

    List<String> notes() {
        return notes;
    }

    @Nullable
    Workspace workspace() {
        return opened;
    }

    @Nullable
    String typeColumnFor(@Nullable String given) {
        return given;
    }

    Network read(@Nullable String typeColumn, Terminal terminal, Work work) {
        return new Snapshot(Workspaces.scope(Workspaces.model(open(typeColumn, terminal, work)), null));
    }

    String howRead(Network data) {
        return "Read " + Words.count(data.nodeCount(), "node") + " and " + Words.edges(data.edgeCount()) + ", "
                + data.direction() + ".";
    }

    void describe(Network data, JsonObject summary) {
        summary.addProperty("direction", data.direction());
    }

    Workspace open(@Nullable String typeColumn, Terminal terminal, Work work) {
        NetworkImport reading = new NetworkImport(path).encoding(encoding);
        Workspace workspace = reading.open(work);
        notes.addAll(reading.notes());
        GraphModel model = Workspaces.model(workspace);
        if (time != null) {
            showMoment(model, time);
        } else if (model.isDynamic() && !Workspaces.isTimelineActive(model)) {
            notes.add("The graph changes over time, and all its moments were taken together. Choose one with --at.");
        }
        notes.forEach(terminal::warn);
        opened = workspace;
        return workspace;
    }

    /** What Gephi's timeline does. */
    private static void showMoment(GraphModel model, double time) {
        if (!model.isDynamic() || !Double.isFinite(time)) {
            throw new UnusableInputException(
                    "--at needs a graph that changes over time, and a number within its time span.");
        }
        Interval moment = new Interval(time, time);
        GraphView view = model.createView();
        Subgraph visible = model.getGraph(view);
        Arrays.stream(model.getGraph().getNodes().toArray())
                .filter(node -> exists(node, moment))
                .forEach(visible::addNode);
        Arrays.stream(model.getGraph().getEdges().toArray())
                .filter(edge -> exists(edge, moment)
                        && visible.contains(edge.getSource())
                        && visible.contains(edge.getTarget()))
                .forEach(visible::addEdge);
        model.setTimeInterval(view, moment);
        model.setVisibleView(view);
    }

    private static boolean exists(Element element, Interval moment) {
        TimeSet<?> times = (TimeSet<?>) element.getAttribute("timeset");
        return times == null
                || times.isEmpty()
                || Arrays.stream(times.toArray()).anyMatch(time -> Times.overlaps(moment, time));
    }
}
