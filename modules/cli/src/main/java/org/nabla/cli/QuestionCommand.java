package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.nabla.cli.output.GraphFigures;
import org.nabla.cli.output.Outputs;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.plugin.desktop.explain.EvidenceGraph;
import org.nabla.plugin.desktop.explain.Explanation;
import org.nabla.plugin.desktop.explain.NoveltyExplanation;
import org.nabla.plugin.gephi.graph.EdgeTableFile;
import org.nabla.plugin.gephi.graph.Workspaces;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that asks about some edges, and prints the answer with its evidence. */
abstract class QuestionCommand extends NablaCommand {
    @Mixin
    NetworkFile input = new NetworkFile();

    @Option(names = "--edge", paramLabel = "ID", description = "An edge, by the id that detect writes to CSV.")
    private List<String> ids = new ArrayList<>();

    @Option(
            names = "--between",
            arity = "2",
            paramLabel = "SOURCE TARGET",
            hideParamSyntax = true,
            description = "An edge, by the ids or labels of its ends.")
    private List<String> ends = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the edges of the answer as csv, graphml, gexf, svg, pdf or png.")
    private List<Path> outputs = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object instead of text.")
    private boolean json;

    abstract void checkEdgeCount(int named);

    /** The answers, the leading one first. Also adds their numbers to the JSON summary. */
    abstract List<Explanation> ask(GraphModel model, List<Edge> edges, JsonObject summary, Work work);

    @Override
    final void run(Terminal terminal) {
        checkEdgeCount(ids.size() + ends.size() / 2);
        outputs.forEach(this::formatOf);
        checkWritable(outputs, input.files());
        Work work = terminal.work();
        GraphModel model = Workspaces.model(input.open(terminal, work.part(0, 0.7)));
        JsonObject summary = new JsonObject();
        List<Explanation> answers = ask(
                model,
                edges(Workspaces.scope(model, null)),
                summary,
                work.part(say("QuestionCommand.phase"), 0.7, 0.9));
        // Files and the JSON rows hold the conflicts whichever score leads, because scripts read them.
        Explanation conflicts = answers.stream()
                .filter(answer -> !(answer instanceof NoveltyExplanation))
                .findFirst()
                .orElseThrow();
        if (!outputs.isEmpty()) {
            Explanation drawn = conflicts.rowCount() > 0 ? conflicts : answers.get(0);
            Workspace subgraph = EvidenceGraph.show("Explanation", drawn.edges(IntStream.range(0, drawn.rowCount())));
            GraphModel shown = Workspaces.model(subgraph);
            new Outputs(
                            subgraph,
                            (file, part) -> EdgeTableFile.write(file, shown, "role"),
                            part -> GraphFigures.ofEvidence(shown, drawn.headline(), part))
                    .write(outputs, work.part(0.9, 1), terminal::note);
        }
        if (json) {
            summary.add("columns", JsonSummary.texts(conflicts.headings().stream()));
            summary.add("rows", new Gson().toJsonTree(rows(conflicts)));
            terminal.json(summary);
            return;
        }
        print(answers.get(0), terminal);
        answers.stream().skip(1).forEach(other -> {
            terminal.line("");
            print(other, terminal);
        });
    }

    static List<List<String>> rows(Explanation answer) {
        return IntStream.range(0, answer.rowCount()).mapToObj(answer::row).collect(toList());
    }

    private static void print(Explanation answer, Terminal terminal) {
        terminal.line(answer.headline());
        answer.paragraphs().forEach(terminal::paragraph);
        if (answer.rowCount() > 0) {
            terminal.line("");
            terminal.table(answer.headings(), rows(answer), answer.headings().size());
        }
    }

    private List<Edge> edges(Graph graph) {
        Edge[] all = graph.getEdges().toArray();
        List<Edge> edges = new ArrayList<>();
        for (String id : ids) {
            edges.add(first(all, edge -> edge.getId().toString().equals(id), say("QuestionCommand.byId", id)));
        }
        for (int i = 0; i < ends.size(); i += 2) {
            Node source = node(graph, ends.get(i));
            Node target = node(graph, ends.get(i + 1));
            edges.add(first(
                    all,
                    edge -> (edge.getSource().equals(source) && edge.getTarget().equals(target))
                            || (!edge.isDirected()
                                    && edge.getSource().equals(target)
                                    && edge.getTarget().equals(source)),
                    say("QuestionCommand.byEnds", ends.get(i), ends.get(i + 1))));
        }
        return edges;
    }

    private static Edge first(Edge[] edges, Predicate<Edge> wanted, String what) {
        return Arrays.stream(edges)
                .filter(wanted)
                .findFirst()
                .orElseThrow(() -> unusable("QuestionCommand.unknownEdge", what));
    }

    private static Node node(Graph graph, String name) {
        Node[] nodes = graph.getNodes().toArray();
        List<Node> labelled = Arrays.stream(nodes)
                .filter(node -> name.equals(node.getLabel()))
                .collect(toList());
        return Arrays.stream(nodes)
                .filter(node -> node.getId().toString().equals(name))
                .findFirst()
                .or(() -> labelled.size() == 1 ? Optional.of(labelled.get(0)) : Optional.empty())
                .orElseThrow(() -> new UnusableInputException(
                        labelled.isEmpty()
                                ? say("QuestionCommand.unknownNode", name)
                                : say("QuestionCommand.ambiguousNode", name)));
    }
}
