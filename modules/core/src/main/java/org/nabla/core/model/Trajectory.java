package org.nabla.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.nabla.core.Work;

/**
 * The whole history of a network G(0) under the degradation-evolution model, fixed by a seed. Evolution lowers the
 * potential energy towards ν = 0 and degradation raises it towards ν = 1. Sources and layer sizes never change.
 */
public final class Trajectory {
    private final LayeredLinks start;
    private final Attractiveness attractiveness;
    private final boolean exclusive;
    private final long evolutionSeed;
    private final long degradationSeed;

    private Trajectory(LayeredLinks start, Attractiveness attractiveness, boolean exclusive, SplittableRandom random) {
        this.start = start;
        this.attractiveness = attractiveness;
        this.exclusive = exclusive;
        evolutionSeed = random.nextLong();
        degradationSeed = random.nextLong();
    }

    /** The paper setting: two layers with opposite attractiveness, round(α·m) links in the second, one type a link. */
    public static Trajectory paper(int nodes, int links, double alpha, SplittableRandom random) {
        int second = (int) Math.round(alpha * links);
        return paper(LayeredLinks.random(nodes, new int[] {links - second, second}, random), nodes, random);
    }

    static Trajectory paper(LayeredLinks start, int nodes, SplittableRandom random) {
        return new Trajectory(start, Attractiveness.opposite(nodes, 2), true, random);
    }

    /** The general setting, in which a pair of nodes may be linked in several layers. */
    public static Trajectory general(LayeredLinks start, Attractiveness attractiveness, SplittableRandom random) {
        return new Trajectory(start, attractiveness, false, random);
    }

    public Attractiveness attractiveness() {
        return attractiveness;
    }

    /** G(t): t steps of evolution, or of degradation when t is negative. It stops at the limit. */
    public LayeredLinks afterSteps(long steps, Work work) {
        Rewiring walk = walk(steps >= 0, work);
        walk.takeSteps(Math.abs(Math.max(steps, -Long.MAX_VALUE)), work);
        return walk.state();
    }

    /** G[ν] for each of the rising values: the state whose ν is nearest. 0 and 1 are reached exactly. */
    public List<LayeredLinks> at(double[] risingNus, Work work) {
        Rewiring evolution = walk(true, work);
        Rewiring degradation = walk(false, work);
        long present = evolution.remaining();
        double range = (double) present + degradation.remaining();
        int evolved = (int)
                Arrays.stream(risingNus).filter(nu -> nu * range <= present).count();
        LayeredLinks[] states = new LayeredLinks[risingNus.length];
        for (int done = 0; done < states.length; done++) {
            boolean evolving = done < evolved;
            int i = evolving ? evolved - 1 - done : done;
            Rewiring walk = evolving ? evolution : degradation;
            walk.approach(
                    range * (evolving ? risingNus[i] : 1 - risingNus[i]),
                    work.part((double) done / states.length, (done + 1.0) / states.length));
            states[i] = walk.state();
        }
        return List.of(states);
    }

    public LayeredLinks at(double nu, Work work) {
        return at(new double[] {nu}, work).get(0);
    }

    /** The ν of a state of this trajectory; 0 if the network cannot change at all. */
    public double nu(LayeredLinks state, Work work) {
        long aboveLeast = new Rewiring(state, attractiveness, exclusive, true, 0, work).remaining();
        long belowMost = new Rewiring(state, attractiveness, exclusive, false, 0, work).remaining();
        return aboveLeast == 0 ? 0 : (double) aboveLeast / (aboveLeast + belowMost);
    }

    private Rewiring walk(boolean evolving, Work work) {
        return new Rewiring(
                start, attractiveness, exclusive, evolving, evolving ? evolutionSeed : degradationSeed, work);
    }
}
