package org.nabla.core.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.nabla.core.Labelling;
import org.nabla.core.Work;
import org.nabla.core.detection.DetectionOptions;
import org.nabla.core.detection.Scores;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Sampling;
import org.nabla.core.model.LayeredLinks;
import org.nabla.core.model.Trajectory;

/** novelty beside nabla on the paper's model across ν, with half of C1 labelled. Only unlabelled links are graded. */
public final class ScoreComparison {
    public static final int NODES = 100;
    public static final int LINKS = 1000;
    public static final double ALPHA = 0.1;

    private final Grades[][] grades;

    public ScoreComparison(int runs, long seed, Work work) {
        long[] seeds = new SplittableRandom(seed).longs(runs).toArray();
        grades = new Grades[runs][];
        Parallel.parts(
                work, runs, (part, run) -> grades[run] = gradeTrajectory(new SplittableRandom(seeds[run]), part));
    }

    private static Grades[] gradeTrajectory(SplittableRandom random, Work work) {
        Trajectory trajectory = Trajectory.paper(NODES, LINKS, ALPHA, random);
        List<LayeredLinks> states = trajectory.at(PaperExperiment.nus(), work.nested());
        Grades[] byNu = new Grades[states.size()];
        for (int i = 0; i < byNu.length; i++) {
            LayeredLinks state = states.get(i);
            TypedNetwork network = state.asNetwork(trajectory.attractiveness());
            int[] seeds = Sampling.subset(network.seeds(0), network.seedCount(0) / 2, random);
            Scores scores = new Scores(
                    network.withSeeds(new int[][] {seeds}),
                    new DetectionOptions(false, false, true, Labelling.AUTO, random.nextLong()).scoresOnly(),
                    work.nested());
            byNu[i] = new Grades(scores, scores.edges(edge -> !scores.isKnown(edge)), edge -> state.layer(edge) == 1);
            work.report((i + 1.0) / byNu.length);
        }
        return byNu;
    }

    /** The mean of a measure over the networks, at one point of {@link PaperExperiment#nus}. */
    public Mean at(int point, ToDoubleFunction<Grades> measure) {
        Mean mean = new Mean();
        Arrays.stream(grades).forEach(run -> mean.add(measure.applyAsDouble(run[point])));
        return mean;
    }
}
