package org.nabla.benchmarks;

import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.summary.Summary;
import org.nabla.core.Work;
import org.nabla.io.reading.NetworkSource;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * Times whole commands as a user feels them: beside igraph's reading, on the samples, with more edges, and with
 * columns.
 */
public final class WholeRun {
    private static final String HEAP = "-Xmx1g";
    private static final String IGRAPH =
            "import igraph,sys,time; t=time.time(); igraph.Graph.Read_GraphML(sys.argv[1]); print(time.time()-t)";

    private WholeRun() {}

    /** After the arguments of {@link Runs}, it takes the folder of the sample graphs. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Runs runs = new Runs(arguments);
        Path large = FileForm.GRAPHML.write(SpeedGraph.UNIFORM_1M, false, runs.folder);
        Path small = FileForm.GRAPHML.write(SpeedGraph.UNIFORM_100K, false, runs.folder);
        Path table = runs.folder.resolve("scores.csv");
        for (String sample : List.of("tide-pool", "harbour-town")) {
            Runs.row(
                    sample + " (s)",
                    Runs.range(Runs.repeated(
                            () -> runs.seconds("", "detect", Path.of(arguments[2], sample + ".graphml")))));
        }
        double[] whole = new double[Runs.REPEATS];
        int[] run = {0};
        double[] ratios = Runs.repeated(() -> {
            double igraph = Double.parseDouble(
                    runs.output(Integer.MAX_VALUE, "", List.of("/usr/bin/python3", "-c", IGRAPH, large.toString()))
                            .orElseThrow(() -> new IOException("python3-igraph is missing")));
            whole[run[0]] = runs.seconds(HEAP, "detect", large, "--out", table);
            return whole[run[0]++] / igraph;
        });
        Arrays.sort(whole);
        Runs.row("uniform-1m to CSV (s)", Runs.range(whole));
        Runs.row("the same, over igraph's reading", Runs.range(ratios));
        Runs.row(
                "the same, over uniform-100k",
                Runs.median(whole)
                        / Runs.median(Runs.repeated(() -> runs.seconds(HEAP, "detect", small, "--out", table))));
        double[] typed = wholeRuns(runs, FileForm.TYPED_CSV, SpeedGraph.UNIFORM_1M);
        double plain = Runs.median(wholeRuns(runs, FileForm.CSV, SpeedGraph.UNIFORM_1M));
        Runs.row("fully typed, over half labelled", Runs.median(typed) / plain);
        Runs.row(
                "dated, over undated", Runs.median(wholeRuns(runs, FileForm.DATED_CSV, SpeedGraph.UNIFORM_1M)) / plain);
        Runs.row(
                "fully typed, over a tenth of it",
                Runs.median(typed) / Runs.median(wholeRuns(runs, FileForm.TYPED_CSV, SpeedGraph.UNIFORM_100K)));
        double undated = Runs.median(wholeRuns(runs, FileForm.CSV, SpeedGraph.UNIFORM_100K));
        for (int types : new int[] {3, 20}) {
            Path events = events(types, runs.folder);
            double[] dated = Runs.repeated(() -> runs.seconds(HEAP, "detect", events, "--out", table));
            Runs.row("100,000 events of " + types + " types on 200 nodes (s)", Runs.range(dated));
            Runs.row("the same, over uniform-100k", Runs.median(dated) / undated);
        }
        Path withColumns = FileForm.GRAPHML.write(SpeedGraph.UNIFORM_1M, true, runs.folder);
        double[] without = Runs.repeated(() -> Runs.field(runs.nabla("", "detect", withColumns, "--json"), "novelty"));
        double[] with = Runs.repeated(
                () -> Runs.field(runs.nabla("", "detect", withColumns, "--json", "--use", "all"), "novelty"));
        Runs.row("novelty on uniform-1m (s)", Runs.range(without));
        Runs.row("with 10 node and 5 edge columns, over that", Runs.median(with) / Runs.median(without));
        Runs.row("longest wait for Cancel, with those columns (s)", longestWait(withColumns));
        Runs.row(
                "generate a million edges (s)",
                runs.seconds("", "generate", "--nodes=100000", "--edges=1000000", "--out", table));
    }

    private static double[] wholeRuns(Runs runs, FileForm form, SpeedGraph graph)
            throws IOException, InterruptedException {
        Path file = form.write(graph, false, runs.folder);
        return Runs.repeated(() -> runs.seconds(HEAP, "detect", file, "--out", runs.folder.resolve("scores.csv")));
    }

    /** The longest time in which reading and detection never ask whether they were cancelled. */
    private static double longestWait(Path file) {
        AtomicLong last = new AtomicLong(System.nanoTime());
        AtomicLong longest = new AtomicLong();
        Work work = new Work((phase, done) -> {}, () -> {
            long now = System.nanoTime();
            longest.accumulateAndGet(now - last.getAndSet(now), Math::max);
            return false;
        });
        Summary summary = Run.of(
                        new NetworkSource(file, null).read(ReadOptions.NONE, work),
                        new DetectionSettings().useAllColumns(true),
                        work)
                .summary();
        System.err.println(summary.headline());
        work.checkCancelled();
        return longest.get() / 1e9;
    }

    /** Few nodes that meet again and again, as in a log of contacts. Half of the events have a label. */
    private static Path events(int types, Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Stream<String> rows = Stream.generate(() -> String.join(
                ",",
                "n" + random.nextInt(200),
                "n" + random.nextInt(200),
                random.nextBoolean() ? "type" + random.nextInt(types) : "",
                LocalDate.ofEpochDay(17_000 + random.nextLong(3000)).toString()));
        return Files.write(
                folder.resolve("events.csv"),
                Stream.concat(Stream.of("source,target,type,date"), rows.limit(100_000))
                        .collect(toList()));
    }
}
