package org.nabla.benchmarks;

import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.nabla.analysis.figure.Figure;
import org.nabla.analysis.pipeline.Resumed;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.QuestionOrder;
import org.nabla.analysis.summary.Summary;
import org.nabla.core.Work;
import org.nabla.core.study.Entry;
import org.nabla.core.study.Study;
import org.nabla.io.network.Network;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * Times what a user waits for once there is a result: an answer, and each format of figure, beside the detection
 * itself.
 */
public final class AfterDetection {
    private static final int ANSWERS = 60;

    private AfterDetection() {}

    /** Takes a folder to work in. */
    public static void main(String[] arguments) throws IOException {
        Runs.row("Graph", "Detection (s)", "An answer (s)", "The slowest (s)", "SVG (s)", "PDF (s)", "PNG (s)");
        for (SpeedGraph graph : List.of(
                SpeedGraph.UNIFORM_20K, SpeedGraph.UNIFORM_100K, SpeedGraph.UNIFORM_200K, SpeedGraph.UNIFORM_1M)) {
            Path file = FileForm.CSV.write(graph, false, Path.of(arguments[0]));
            Network network = new NetworkSource(file, null).read(ReadOptions.NONE, Work.unobserved());
            long start = System.nanoTime();
            Run run = Run.of(
                    network,
                    new DetectionSettings(),
                    fit -> new Resumed(fit.open(Study.EMPTY, List.of())),
                    Work.unobserved());
            Summary summary = run.summary();
            List<Object> row = new ArrayList<>(List.of(graph.title(), since(start, 1)));
            row.addAll(answers(run));
            for (Figure.Format format : Figure.Format.values()) {
                start = System.nanoTime();
                Figure.ofFinding(run.result(), summary, graph.title(), Work.unobserved())
                        .write(file.resolveSibling("figure"), format);
                row.add(since(start, 1));
            }
            Runs.row(row.toArray());
        }
    }

    private static String since(long start, int times) {
        return String.format(Locale.ROOT, "%.2f", (System.nanoTime() - start) / 1e9 / times);
    }

    /**
     * The median and the slowest time to the next question. Two answers in three name a new type, which is the costly
     * kind.
     */
    private static List<String> answers(Run first) {
        List<String> names = List.of("new", "newer", first.result().typeNames().get(0));
        Run run = first.after(first.result().study().declaring(names), Work.unobserved());
        run.summary();
        double[] seconds = new double[ANSWERS];
        int edge = new QuestionOrder(run.result()).next(1, Set.of()).get(0).edge;
        for (int i = 0; i < ANSWERS; i++) {
            long start = System.nanoTime();
            run = run.after(
                    run.result().study().deciding(Map.of(edge, names.get(i % names.size())), Entry.WINDOW, Map.of()),
                    Work.unobserved());
            run.summary();
            edge = new QuestionOrder(run.result()).next(1, Set.of()).get(0).edge;
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return DoubleStream.of(seconds[ANSWERS / 2], seconds[ANSWERS - 1])
                .mapToObj(time -> String.format(Locale.ROOT, "%.2f", time))
                .collect(toList());
    }
}
