package org.nabla.core.evaluation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.core.Work;
import org.nabla.core.math.Parallel;
import org.nabla.core.model.Trajectory;

/**
 * Equations 4 to 11 for one α, on networks of 20 nodes and 100 links: means over networks at each ν, and over time.
 * The integral over ν is the plain mean over ν = 0, 0.1, …, 1.
 */
public final class PaperExperiment {
    private static final int NODES = 20;
    private static final int LINKS = 100;
    private static final int GRID = 11;

    /** What is measured. */
    public enum Measure {
        PRECISION,
        AUC,
        /** The share of draws whose D-Top is empty, so that precision is undefined. */
        EMPTY_SHARE
    }

    private final double alpha;
    private final List<Map<SeedCount, Map<Measure, double[]>>> networks;

    public PaperExperiment(double alpha, int runs, long seed, Work work) {
        this.alpha = alpha;
        long[] seeds = new SplittableRandom(seed).longs(runs).toArray();
        networks = new ArrayList<>(Collections.nCopies(runs, Map.of()));
        Parallel.tasks(
                work,
                runs,
                () -> run -> networks.set(run, measure(alpha, new SplittableRandom(seeds[run]), work.nested())));
    }

    public static double[] nus() {
        return IntStream.range(0, GRID).mapToDouble(i -> i / (GRID - 1.0)).toArray();
    }

    private static Map<SeedCount, Map<Measure, double[]>> measure(double alpha, SplittableRandom random, Work work) {
        Trajectory trajectory = Trajectory.paper(NODES, LINKS, alpha, random);
        List<SeedSubsets> states = trajectory.at(nus(), work).stream()
                .map(state -> new SeedSubsets(state.asNetwork(trajectory.attractiveness())))
                .collect(toList());
        Map<SeedCount, Map<Measure, double[]>> curves = new EnumMap<>(SeedCount.class);
        for (SeedCount count : SeedCount.values()) {
            double[] precisions = new double[GRID];
            double[] aucs = new double[GRID];
            double[] empty = new double[GRID];
            for (int i = 0; i < GRID; i++) {
                Mean precision = new Mean();
                Mean auc = new Mean();
                states.get(i).grade(count, random, precision, auc);
                precisions[i] = precision.value();
                aucs[i] = auc.value();
                empty[i] = precision.undefinedShare();
            }
            curves.put(count, Map.of(Measure.PRECISION, precisions, Measure.AUC, aucs, Measure.EMPTY_SHARE, empty));
        }
        return curves;
    }

    public double alpha() {
        return alpha;
    }

    /** Equations 6 and 7: the mean over networks at one point of the grid. */
    public Mean at(SeedCount count, Measure measure, int point) {
        Mean mean = new Mean();
        curves(count, measure).forEach(curve -> mean.add(curve[point]));
        return mean;
    }

    /** Equations 8 and 9: the mean over time of the mean over networks. */
    public double overTime(SeedCount count, Measure measure) {
        Mean mean = new Mean();
        IntStream.range(0, GRID)
                .forEach(point -> mean.add(at(count, measure, point).value()));
        return mean.value();
    }

    /**
     * Equations 4, 5, 10 and 11: the mean over networks of each one's mean over time. Networks are independent, so this
     * gives the standard error. It equals {@link #overTime} where no value is undefined.
     */
    public Mean overNetworks(SeedCount count, Measure measure) {
        Mean mean = new Mean();
        curves(count, measure)
                .forEach(curve -> mean.add(Arrays.stream(curve)
                        .filter(value -> !Double.isNaN(value))
                        .average()
                        .orElse(Double.NaN)));
        return mean;
    }

    private Stream<double[]> curves(SeedCount count, Measure measure) {
        return networks.stream()
                .map(network ->
                        requireNonNull(requireNonNull(network.get(count)).get(measure)));
    }
}
