package org.nabla.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;

/** Times nabla and the GraphBLAS peer, each in fresh processes, and prints a Markdown table. */
public final class Comparison {
    private static final int PEER_SECONDS = 15;

    private Comparison() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Runs runs = new Runs(arguments);
        Runs.row("Graph", "Sum of scores", "Peer (s)", "nabla (s)", "Times faster", "Fits " + HeapTrial.HEAP);
        for (SpeedGraph graph : EnumSet.complementOf(EnumSet.of(SpeedGraph.UNIFORM_20K, SpeedGraph.UNIFORM_200K))) {
            Path file = FileForm.GRAPHML.write(graph, false, runs.folder);
            Path numbers = runs.folder.resolve(graph.title() + ".txt");
            graph.writeNumbers(numbers);
            long sum = (long) Runs.field(runs.nabla("", "detect", file, "--json", "--no-novelty"), "nabla_sum");
            double[] ours =
                    Runs.repeated(() -> Runs.field(runs.nabla("", "detect", file, "--json", "--no-novelty"), "nabla"));
            String better = peer(runs, numbers, "forward", sum) <= peer(runs, numbers, "reversed", sum)
                    ? "forward"
                    : "reversed";
            double[] peer = Runs.repeated(() -> peer(runs, numbers, better, sum));
            boolean ended = Double.isFinite(Runs.median(peer));
            Runs.row(
                    graph.title(),
                    sum,
                    ended ? Runs.range(peer) : "over " + PEER_SECONDS,
                    Runs.range(ours),
                    ended ? (Object) (Runs.median(peer) / Runs.median(ours)) : "",
                    runs.output(Integer.MAX_VALUE, "", HeapTrial.command(graph)).isPresent() ? "yes" : "no");
        }
    }

    /** Infinite if the peer runs out of time or memory. */
    private static double peer(Runs runs, Path numbers, String orientation, long sum)
            throws IOException, InterruptedException {
        String[] fields = runs.output(
                        PEER_SECONDS,
                        "",
                        List.of(runs.folder.resolve("peer").toString(), numbers.toString(), orientation))
                .orElse("Infinity " + sum)
                .strip()
                .split(" ", -1);
        if (Long.parseLong(fields[1]) != sum) {
            throw new IllegalStateException("The peer's sum is " + fields[1] + ", but ours is " + sum);
        }
        return Double.parseDouble(fields[0]);
    }
}
