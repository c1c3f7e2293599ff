package org.nabla.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.nabla.core.Work;

/** The walk from G(0) to one limit. Each step is drawn uniformly among all legal single moves. */
final class Rewiring {

    private final Attractiveness attractiveness;
    private final boolean exclusive;
    /** The pull of a link along its own layer's ranks. */
    private final int pull;

    private final int linkCount;
    private final List<RivalLinks> groups = new ArrayList<>();
    private final WeightTree options;
    private final SplittableRandom random;
    private boolean swapping;
    private long remaining;
    /** A step that was drawn but not taken stays the next one, so that stopping never changes the trajectory. */
    private int drawnGroup = -1;

    private long drawnOption;

    Rewiring(
            LayeredLinks start,
            Attractiveness attractiveness,
            boolean exclusive,
            boolean evolving,
            long seed,
            Work work) {
        this.attractiveness = attractiveness;
        this.exclusive = exclusive;
        pull = evolving ? -1 : 1;
        linkCount = start.size();
        random = new SplittableRandom(seed);
        long[] keys = new long[linkCount];
        Arrays.setAll(keys, link -> (groupKey(start, link) << Integer.SIZE) | link);
        Arrays.sort(keys);
        int first = 0;
        for (int next = 1; next <= linkCount; next++) {
            if (next == linkCount || keys[next] >> Integer.SIZE != keys[first] >> Integer.SIZE) {
                work.checkCancelled();
                groups.add(group(start, Arrays.copyOfRange(keys, first, next)));
                first = next;
            }
        }
        options = new WeightTree(groups.size());
        for (int i = 0; i < groups.size(); i++) {
            options.set(i, groups.get(i).moves());
            remaining += groups.get(i).distanceToLimit();
        }
    }

    private long groupKey(LayeredLinks start, int link) {
        return (long) start.source(link) * attractiveness.layerCount() + (exclusive ? 0 : start.layer(link));
    }

    private RivalLinks group(LayeredLinks start, long[] keys) {
        int axis = exclusive ? 0 : start.layer((int) keys[0]);
        int[] targets = new int[keys.length];
        int[] pulls = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            targets[i] = start.target((int) keys[i]);
            pulls[i] = start.layer((int) keys[i]) == axis ? pull : -pull;
        }
        return new RivalLinks(start.source((int) keys[0]), axis, attractiveness, targets, pulls);
    }

    /** How much the potential energy has yet to change before the limit. */
    long remaining() {
        return remaining;
    }

    void takeSteps(long steps, Work work) {
        for (long i = 0; i < steps && step(Long.MAX_VALUE); i++) {
            work.step(i, steps);
        }
    }

    /** Walks on to the state whose distance from the limit is nearest the goal. */
    void approach(double goal, Work work) {
        if (goal <= 0) {
            groups.forEach(RivalLinks::jumpToLimit);
            remaining = 0;
        }
        // The energy falls by a steady factor a step, so progress follows its logarithm.
        double start = Math.log1p((double) remaining);
        for (long i = 0; remaining > goal && step((long) Math.ceil(2 * (remaining - goal))); i++) {
            if (i % 4096 == 0) {
                work.report((start - Math.log1p((double) remaining)) / (start - Math.log1p(goal)));
            }
        }
    }

    /** Takes the next step, unless the walk has ended or the step would change the energy by {@code limit} or more. */
    private boolean step(long limit) {
        if (remaining == 0) {
            return false;
        }
        if (options.total() == 0) {
            // Only a source that links to every node can be stuck, so swaps never free a move.
            swapping = true;
            for (int i = 0; i < groups.size(); i++) {
                options.set(i, groups.get(i).swaps());
            }
        }
        if (drawnGroup < 0) {
            drawnGroup = options.draw(random);
            drawnOption = random.nextLong(options.weight(drawnGroup));
        }
        RivalLinks group = groups.get(drawnGroup);
        long distance = swapping ? group.swap(drawnOption, limit) : group.move(drawnOption, limit);
        if (distance > 0) {
            remaining -= distance;
            options.set(drawnGroup, swapping ? group.swaps() : group.moves());
            drawnGroup = -1;
        }
        return distance > 0;
    }

    /** The links by source, layer and rank. So link i has the same source and layer in every state. */
    LayeredLinks state() {
        int[] source = new int[linkCount];
        int[] target = new int[linkCount];
        int[] layer = new int[linkCount];
        int link = 0;
        for (RivalLinks group : groups) {
            for (int opposed = 0; opposed <= 1; opposed++) {
                for (int rank : group.ranksPulling(opposed == 0 ? pull : -pull)) {
                    source[link] = group.source();
                    target[link] = attractiveness.nodeAt(group.axis(), rank);
                    layer[link++] = group.axis() + opposed;
                }
            }
        }
        return new LayeredLinks(source, target, layer);
    }
}
