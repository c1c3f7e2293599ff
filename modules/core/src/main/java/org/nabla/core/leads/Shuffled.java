package org.nabla.core.leads;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Sampling;

/**
 * Some links with their targets swapped at random, as far as that joins no pair of nodes twice (Maslov and Sneppen,
 * Science 296, 2002). Every node keeps its degrees, so whatever the result still shows comes from the hubs alone. It is
 * linear in the links given.
 */
final class Shuffled {
    private static final int SWAPS_A_LINK = 10;

    private final LabelledLinks links;
    private final int[] sample;
    private final int[] donors;
    private final Set<Long> before = new HashSet<>();
    private final Set<Long> joined = new HashSet<>();

    Shuffled(int[] sample, LabelledLinks links) {
        this.links = links;
        this.sample = sample;
        donors = Indices.below(sample.length);
        Arrays.stream(donors).forEach(place -> before.add(pair(place, place)));
        joined.addAll(before);
        SplittableRandom random = new SplittableRandom(sample.length);
        for (int swap = 0; swap < SWAPS_A_LINK * sample.length; swap++) {
            int one = random.nextInt(sample.length);
            int other = random.nextInt(sample.length);
            if (isFree(one, donors[other]) && isFree(other, donors[one])) {
                joined.remove(pair(one, donors[one]));
                joined.remove(pair(other, donors[other]));
                int donor = donors[one];
                donors[one] = donors[other];
                donors[other] = donor;
                joined.add(pair(one, donors[one]));
                joined.add(pair(other, donors[other]));
            }
        }
    }

    private int source(int place) {
        return links.graph().source(sample[place]);
    }

    private int target(int place) {
        return links.graph().target(sample[place]);
    }

    private long pair(int place, int donor) {
        boolean turned = links.isUndirected(sample[place]) && source(place) > target(donor);
        return Sampling.mix(
                turned
                        ? (long) target(donor) << Integer.SIZE | source(place)
                        : (long) source(place) << Integer.SIZE | target(donor));
    }

    private boolean isFree(int place, int donor) {
        return source(place) != target(donor)
                && !joined.contains(pair(place, donor))
                && (before.contains(pair(place, donor)) || links.graph().link(source(place), target(donor)) < 0);
    }

    /** The place of the link whose target this one has now. */
    int donor(int place) {
        return donors[place];
    }

    /** Whether the network has a directed link back from the new target. */
    boolean isReturned(int place) {
        return !links.isUndirected(sample[place]) && links.graph().link(target(donors[place]), source(place)) >= 0;
    }
}
