package org.nabla.benchmarks.accuracy;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.analysis.result.Fit;
import org.nabla.core.detection.Scores;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;

/**
 * Takes a seed and tables of typed edges, and prints Markdown tables of how well hidden and lumped types and slips are
 * found.
 */
public final class AccuracyTables {
    private static final double SLIPS = 0.03;

    private final List<TrueNetwork> networks;
    private final long seed;

    private AccuracyTables(List<TrueNetwork> networks, long seed) {
        this.networks = networks;
        this.seed = seed;
    }

    public static void main(String[] arguments) {
        AccuracyTables tables = new AccuracyTables(
                Arrays.stream(arguments)
                        .skip(1)
                        .map(Path::of)
                        .map(TrueNetwork::new)
                        .collect(toList()),
                Long.parseLong(arguments[0]));
        System.out.println("| Network | nabla AUC | novelty AUC | Recall | False | Subtype F1" + " | Slips found |");
        for (TrueNetwork network : tables.networks) {
            print(
                    network.name,
                    DoubleStream.concat(
                            Arrays.stream(means(tables.hidden(network, Curator.EVEN))),
                            DoubleStream.of(tables.lumped(network), tables.slips(network))));
        }
        System.out.println("\n| Labelling | F1 after 40 | F1 after 80 | Proved | Too high |");
        for (Curator curator : Curator.values()) {
            print(
                    curator.title(),
                    Arrays.stream(means(tables.networks.stream().map(network -> tables.wholeJob(network, curator)))));
        }
        System.out.println("\n| Labelling | nabla AUC | novelty AUC | Recall | False | Reported with nothing hidden |");
        for (Curator curator : Curator.values()) {
            print(
                    curator.title(),
                    DoubleStream.concat(
                            Arrays.stream(means(
                                    tables.networks.stream().flatMap(network -> tables.hidden(network, curator)))),
                            tables.networks.stream()
                                    .mapToDouble(network -> tables.alarms(network, curator))
                                    .average()
                                    .stream()));
        }
    }

    private static void print(String title, DoubleStream figures) {
        System.out.println(figures.mapToObj(figure -> String.format(Locale.ROOT, "%.2f", figure))
                .collect(joining(" | ", "| " + title + " | ", " |")));
    }

    private static double[] means(Stream<double[]> cases) {
        List<double[]> all = cases.collect(toList());
        return IntStream.range(0, all.isEmpty() ? 0 : all.get(0).length)
                .mapToDouble(i -> all.stream()
                        .mapToDouble(figures -> figures[i])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private Fit curated(TrueNetwork network, Curator curator, int... hidden) {
        SplittableRandom random = new SplittableRandom(seed);
        IntToDoubleFunction chance = curator.chances(network, random);
        return network.fit(
                edge -> random.nextDouble() < chance.applyAsDouble(edge)
                                && Arrays.stream(hidden).noneMatch(type -> type == network.types[edge])
                        ? network.types[edge]
                        : -1,
                seed);
    }

    private Stream<double[]> hidden(TrueNetwork network, Curator curator) {
        return Arrays.stream(network.typesToHide(2)).mapToObj(type -> {
            Fit fit = curated(network, curator, type);
            Scores scores = fit.scores();
            int[] open = scores.edges(edge -> !scores.isKnown(edge));
            IntPredicate isNew = edge -> network.types[edge] == type;
            Accuracy novelty = new Accuracy(open, isNew, scores::novelty, scores::standsOut);

            return new double[] {
                new Accuracy(open, isNew, scores::nabla, scores::inDTop).auc(),
                novelty.auc(),
                novelty.recall(),
                novelty.reported() == 0 ? 0 : 1 - novelty.precision()
            };
        });
    }

    private double[] wholeJob(TrueNetwork network, Curator curator) {
        int[] hidden = network.typesToHideTogether();
        LookUpTrial trial = new LookUpTrial(network, curated(network, curator, hidden), hidden);
        return new double[] {trial.f1[0], trial.f1[1], trial.proved, trial.tooHigh};
    }

    private double alarms(TrueNetwork network, Curator curator) {
        Scores scores = curated(network, curator, -1).scores();
        return scores.edges(scores::standsOut).length / (double) scores.edges(edge -> !scores.isKnown(edge)).length;
    }

    /** The second commonest type is recorded as the commonest. The best card is graded against either of the two. */
    private double lumped(TrueNetwork network) {
        Scores scores = network.fit(edge -> network.types[edge] == 1 ? 0 : network.types[edge], seed)
                .scores();
        return scores.leads().all().stream()
                .flatMapToDouble(lead -> IntStream.of(0, 1).mapToDouble(type -> {
                    int[] truly = scores.edges(edge -> network.types[edge] == type);
                    return 2.0
                            * Indices.count(lead.firstEdges(lead.size()), edge -> network.types[edge] == type)
                            / (truly.length + lead.size());
                }))
                .max()
                .orElse(0);
    }

    /** The share of wrong labels among as many of the most doubted ones. */
    private double slips(TrueNetwork network) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] labels = Arrays.stream(network.types)
                .map(type -> random.nextDouble() < SLIPS ? network.types[random.nextInt(network.size())] : type)
                .toArray();
        Scores scores = network.fit(edge -> labels[edge], seed).scores();
        IntPredicate wrong = edge -> labels[edge] != network.types[edge];
        return Arrays.stream(Ranks.bestFirst(
                        scores.edges(edge -> true),
                        scores.models().orElseThrow().doubts()::of))
                .limit(scores.edges(wrong).length)
                .map(edge -> wrong.test(edge) ? 1 : 0)
                .average()
                .orElse(0);
    }
}
