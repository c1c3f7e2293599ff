package org.nabla.benchmarks;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Times each reader at 100,000 and a million edges, in heaps that grow with the edges, and prints a Markdown table. */
public final class Readers {
    private static final int MEGABYTES = 100;

    private Readers() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Runs runs = new Runs(arguments);
        Runs.row("Format", "100,000 edges (s)", "A million (s)", "Heap for a million");
        for (FileForm form : FileForm.values()) {
            // GEXF goes through Gephi's own importer and graph.
            int heap = form == FileForm.GEXF ? 3 * MEGABYTES : MEGABYTES;
            Runs.row(
                    form,
                    seconds(runs, form, SpeedGraph.UNIFORM_100K, heap),
                    seconds(runs, form, SpeedGraph.UNIFORM_1M, 10 * heap),
                    10 * heap + " MB");
        }
        Runs.row(
                "cells of a matrix",
                matrix(runs, 316, MEGABYTES),
                matrix(runs, 1000, 10 * MEGABYTES),
                10 * MEGABYTES + " MB");
    }

    private static Object matrix(Runs runs, int nodes, int megabytes) throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(1);
        Path file = runs.folder.resolve("matrix.csv");
        Files.write(
                file,
                Stream.generate(() -> random.ints(nodes, -1, 2)
                                .mapToObj(Integer::toString)
                                .collect(joining(",")))
                        .limit(nodes)
                        .collect(toList()));
        return seconds(runs, file, megabytes);
    }

    private static Object seconds(Runs runs, FileForm form, SpeedGraph graph, int megabytes)
            throws IOException, InterruptedException {
        return seconds(runs, form.write(graph, false, runs.folder), megabytes);
    }

    private static Object seconds(Runs runs, Path file, int megabytes) throws IOException, InterruptedException {
        Object seconds = runs.tryNabla("-Xmx" + megabytes + "m", "detect", file, "--no-novelty", "--json")
                .<Object>map(json -> Runs.field(json, "read"))
                .orElse("failed");
        Files.delete(file);
        return seconds;
    }
}
