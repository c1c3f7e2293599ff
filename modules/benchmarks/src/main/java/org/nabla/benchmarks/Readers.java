package org.nabla.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
    }

    private static Object seconds(Runs runs, FileForm form, SpeedGraph graph, int megabytes)
            throws IOException, InterruptedException {
        Path file = form.write(graph, false, runs.folder);
        Object seconds = runs.tryNabla("-Xmx" + megabytes + "m", "detect", file, "--no-novelty", "--json")
                .<Object>map(json -> Runs.field(json, "read"))
                .orElse("failed");
        Files.delete(file);
        return seconds;
    }
}
