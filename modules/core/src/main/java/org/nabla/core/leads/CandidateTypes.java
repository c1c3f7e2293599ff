package org.nabla.core.leads;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.Sampling;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.learning.TypeModel;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Ranks;

/**
 * Sorts the links that stand out into candidate types, the largest first. A bounded sample is cut into {@link Groups},
 * and a {@link TypeModel} extends them to the rest, so the cost is linear in the links.
 */
public final class CandidateTypes {
    private static final int SAMPLE = 1000;

    private CandidateTypes() {}

    /** {@code found} holds one link for each edge that stands out. */
    public static List<LinkGroup> of(
            LinkDescriptions described, TypeChances chances, int[] found, long seed, Work work) {
        if (found.length == 0) {
            return List.of();
        }
        LabelledLinks links = described.links();
        int[] sample = Arrays.stream(Sampling.permutation(found.length, new SplittableRandom(seed)))
                .limit(SAMPLE)
                .map(i -> found[i])
                .toArray();
        int[] ofSample = Groups.of(
                new Affinities(links, new LinkSpace(described, chances, sample), sample, work.part(0, 0.3)), seed);
        int count = Arrays.stream(ofSample).max().orElse(0) + 1;
        int[] groupOf = new int[found.length];
        if (count > 1) {
            TypeModel model = TypeModel.of(described, sample, ofSample, count, seed, work.part(0.3, 0.6));
            Parallel.chunks(work.part(0.6, 1), found.length, () -> {
                TypeModel.Judge judge = model.judge();
                return i -> groupOf[i] = Ranks.best(judge.chances(links.oriented(found[i])));
            });
        }
        return LinkGroup.split(found, groupOf)
                .sorted(Comparator.comparingInt(members -> -members.length))
                .map(members -> new LinkGroup(Lead.Kind.CANDIDATE_TYPE, -1, members))
                .collect(toList());
    }
}
