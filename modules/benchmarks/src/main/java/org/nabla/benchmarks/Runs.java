package org.nabla.benchmarks;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs in fresh processes, and sums up their times. */
final class Runs {
    static final int REPEATS = 3;

    /** One measurement. */
    interface Measure {
        double take() throws IOException, InterruptedException;
    }

    final Path folder;
    private final String nabla;

    /** Takes a folder to work in, and the command line's launcher. */
    Runs(String[] arguments) {
        folder = Path.of(arguments[0]);
        nabla = arguments[1];
    }

    /** Empty if the program fails or runs out of time. */
    Optional<String> output(int seconds, String javaOptions, List<String> command)
            throws IOException, InterruptedException {
        Path printed = folder.resolve("printed.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(printed.toFile())
                .redirectError(folder.resolve("messages.txt").toFile());
        builder.environment().put("NABLA_OPTS", javaOptions);
        Process process = builder.start();
        boolean succeeded = process.waitFor(seconds, TimeUnit.SECONDS) && process.exitValue() == 0;
        process.destroyForcibly().waitFor();
        return succeeded ? Optional.of(Files.readString(printed)) : Optional.empty();
    }

    Optional<String> tryNabla(String javaOptions, Object... arguments) throws IOException, InterruptedException {
        return output(
                Integer.MAX_VALUE,
                javaOptions,
                Stream.concat(Stream.of("sh", nabla), Arrays.stream(arguments).map(Object::toString))
                        .collect(toList()));
    }

    String nabla(String javaOptions, Object... arguments) throws IOException, InterruptedException {
        return tryNabla(javaOptions, arguments)
                .orElseThrow(() -> new IOException("Failed: " + Arrays.toString(arguments)));
    }

    double seconds(String javaOptions, Object... arguments) throws IOException, InterruptedException {
        long start = System.nanoTime();
        nabla(javaOptions, arguments);
        return (System.nanoTime() - start) / 1e9;
    }

    static double field(String json, String name) {
        return Double.parseDouble(json.replaceFirst("(?s).*\"" + name + "\": ([\\d.E-]+).*", "$1"));
    }

    /** In rising order. */
    static double[] repeated(Measure measure) throws IOException, InterruptedException {
        double[] values = new double[REPEATS];
        for (int run = 0; run < REPEATS; run++) {
            values[run] = measure.take();
        }
        Arrays.sort(values);
        return values;
    }

    static double median(double[] sorted) {
        return sorted[sorted.length / 2];
    }

    /** The median, with the range. */
    static String range(double[] sorted) {
        return String.format(Locale.ROOT, "%.2f (%.2f to %.2f)", median(sorted), sorted[0], sorted[sorted.length - 1]);
    }

    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell ->
                        cell instanceof Double ? String.format(Locale.ROOT, "%.1f", (Double) cell) : cell.toString())
                .collect(joining(" | ", "| ", " |")));
    }
}
