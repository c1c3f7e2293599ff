package org.nabla.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.figure.Figure;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.Work;
import org.nabla.core.study.Entry;
import org.nabla.io.network.Network;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * Times what a user waits for once there is a result: an answer, and each format of figure, beside the detection
 * itself.
 */
public final class AfterDetection {
    private static final int ANSWERS = 20;

    private AfterDetection() {}

    /** Takes a folder to work in. */
    public static void main(String[] arguments) throws IOException {
        Runs.row("Graph", "Detection (s)", "An answer (s)", "SVG (s)", "PDF (s)", "PNG (s)");
        for (SpeedGraph graph : List.of(
                SpeedGraph.UNIFORM_20K, SpeedGraph.UNIFORM_100K, SpeedGraph.UNIFORM_200K, SpeedGraph.UNIFORM_1M)) {
            Path file = FileForm.CSV.write(graph, false, Path.of(arguments[0]));
            Network network = new NetworkSource(file, null).read(new ReadOptions(), Work.unobserved());
            long start = System.nanoTime();
            Outcome outcome = Outcome.of(network, new DetectionSettings(), Work.unobserved());
            Digest digest = new Digest(outcome);
            List<Object> row = new ArrayList<>(List.of(graph.title(), since(start, 1), answers(outcome, digest)));
            for (Figure.Format format : Figure.Format.values()) {
                start = System.nanoTime();
                Figure.ofFinding(outcome, digest, graph.title(), Work.unobserved())
                        .write(file.resolveSibling("figure"), format);
                row.add(since(start, 1));
            }
            Runs.row(row.toArray());
        }
    }

    private static String since(long start, int times) {
        return String.format(Locale.ROOT, "%.2f", (System.nanoTime() - start) / 1e9 / times);
    }

    /** Every other answer names a new type, which is the costly kind. */
    private static String answers(Outcome first, Digest digest) {
        long start = System.nanoTime();
        Outcome outcome = first;
        Digest latest = digest;
        for (int i = 0; i < ANSWERS; i++) {
            int edge = outcome.conclusions().nextChecks(1, Set.of(), null).get(0).edge;
            outcome = outcome.with(
                    outcome.study()
                            .deciding(
                                    Map.of(
                                            edge,
                                            i % 2 == 0
                                                    ? "new"
                                                    : outcome.typeNames().get(0)),
                                    Entry.WINDOW,
                                    Map.of()),
                    Work.unobserved());
            latest = new Digest(outcome, latest);
        }
        return since(start, ANSWERS);
    }
}
