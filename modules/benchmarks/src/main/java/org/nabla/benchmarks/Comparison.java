package org.nabla.benchmarks;

import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Times the command line and the GraphBLAS peer in turn, each in a fresh process, and prints a Markdown table. */
public final class Comparison {
    private static final int RUNS = 3;
    private static final int PEER_SECONDS = 30;

    private final Path folder;
    private final String nabla;

    private Comparison(Path folder, String nabla) {
        this.folder = folder;
        this.nabla = nabla;
    }

    /** Takes the folder that holds the peer, the command line's launcher, and optionally a network with many types. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Comparison comparison = new Comparison(Path.of(arguments[0]), arguments[1]);
        System.out.println("| Graph | Sum of scores | Peer (s) | nabla (s) | Times faster | novelty (s) | Fits "
                + HeapTrial.HEAP + " |");
        System.out.println("| --- | --: | --: | --: | --: | --: | --- |");
        for (SpeedGraph graph : SpeedGraph.values()) {
            comparison.compare(graph);
        }
        for (int edges : new int[] {100_000, 1_000_000}) {
            comparison.generate(edges);
        }
        if (arguments.length > 2) {
            System.out.printf(
                    Locale.ROOT,
                    "%nMany types: %.2f s by type, %.2f s pooled%n",
                    median(comparison.detect(arguments[2], "--no-novelty"), "nabla"),
                    median(comparison.detect(arguments[2], "--no-novelty", "--pool-known"), "nabla"));
        }
    }

    private void compare(SpeedGraph graph) throws IOException, InterruptedException {
        Path graphMl = folder.resolve(graph.title() + ".graphml");
        Path numbers = folder.resolve(graph.title() + ".txt");
        graph.write(graphMl, numbers);
        List<String> runs = detect(graphMl.toString());
        long sum = (long) median(runs, "nabla_sum");
        double peer = Math.min(peer(numbers, "forward", sum), peer(numbers, "reversed", sum));
        double ours = median(runs, "nabla");
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %s | %.2f | %s | %.1f | %s |%n",
                graph.title(),
                sum,
                Double.isFinite(peer) ? String.format(Locale.ROOT, "%.2f", peer) : "over " + PEER_SECONDS,
                ours,
                Double.isFinite(peer) ? String.format(Locale.ROOT, "%.1f", peer / ours) : "",
                median(runs, "novelty"),
                output(Integer.MAX_VALUE, HeapTrial.command(graph)).isPresent() ? "yes" : "no");
    }

    private void generate(int edges) throws IOException, InterruptedException {
        long start = System.nanoTime();
        require(List.of(
                "sh",
                nabla,
                "generate",
                "--nodes=" + edges / 10,
                "--edges=" + edges,
                "--out=" + folder.resolve("generated.csv")));
        System.out.printf(
                Locale.ROOT,
                "%nThe whole generate command, %d edges: %.1f s%n",
                edges,
                (System.nanoTime() - start) / 1e9);
    }

    private List<String> detect(String... options) throws IOException, InterruptedException {
        List<String> command = Stream.concat(Stream.of("sh", nabla, "detect", "--json"), Arrays.stream(options))
                .collect(toList());
        List<String> runs = new ArrayList<>();
        while (runs.size() < RUNS) {
            runs.add(require(command));
        }
        return runs;
    }

    private static double median(List<String> runs, String field) {
        return runs.stream()
                .mapToDouble(
                        json -> Double.parseDouble(json.replaceFirst("(?s).*\"" + field + "\": ([\\d.E-]+).*", "$1")))
                .sorted()
                .toArray()[RUNS / 2];
    }

    /** The median time; infinite if the peer runs out of time or memory. */
    private double peer(Path numbers, String orientation, long sum) throws IOException, InterruptedException {
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            Optional<String> printed =
                    output(PEER_SECONDS, List.of(folder.resolve("peer").toString(), numbers.toString(), orientation));
            if (printed.isEmpty()) {
                return Double.POSITIVE_INFINITY;
            }
            String[] fields = printed.get().strip().split(" ", -1);
            if (Long.parseLong(fields[1]) != sum) {
                throw new IllegalStateException("The peer's sum is " + fields[1] + ", but ours is " + sum);
            }
            seconds[run] = Double.parseDouble(fields[0]);
        }
        Arrays.sort(seconds);
        return seconds[RUNS / 2];
    }

    private String require(List<String> command) throws IOException, InterruptedException {
        return output(Integer.MAX_VALUE, command).orElseThrow(() -> new IOException("Failed: " + command));
    }

    private Optional<String> output(int seconds, List<String> command) throws IOException, InterruptedException {
        Path printed = folder.resolve("printed.txt");
        Process process = new ProcessBuilder(command)
                .redirectOutput(printed.toFile())
                .redirectError(folder.resolve("messages.txt").toFile())
                .start();
        boolean succeeded = process.waitFor(seconds, TimeUnit.SECONDS) && process.exitValue() == 0;
        process.destroyForcibly().waitFor();
        return succeeded ? Optional.of(Files.readString(printed)) : Optional.empty();
    }
}
