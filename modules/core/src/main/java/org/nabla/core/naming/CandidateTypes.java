package org.nabla.core.naming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.Sampling;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.learning.TypeModel;
import org.nabla.core.math.Ranks;
import org.nabla.core.traits.Traits;

/**
 * Sorts the links that stand out into candidate types, the largest first. A bounded sample is cut into {@link Groups},
 * and a {@link TypeModel} extends them to the rest, so the cost is linear in the links.
 */
public final class CandidateTypes {
    static final int SAMPLE = 1000;

    private final byte[] number;
    private final List<CandidateType> types = new ArrayList<>();

    /** {@code found} holds one link for each edge that stands out. */
    public CandidateTypes(
            LinkDescriptions described,
            TypeChances chances,
            LikelyTypes likely,
            Traits traits,
            int[] found,
            long seed,
            Work work) {
        LabelledLinks links = described.links();
        number = new byte[links.size()];
        if (found.length == 0) {
            return;
        }
        int[] shuffled = Arrays.stream(Sampling.permutation(found.length, new SplittableRandom(seed)))
                .map(i -> found[i])
                .toArray();
        int[] sample = Arrays.copyOf(shuffled, Math.min(SAMPLE, found.length));
        LinkSpace space = new LinkSpace(described, chances, sample);
        int[] ofSample = Groups.of(new Affinities(links.graph(), space, sample, work.part(0, 0.3)), seed);
        int count = Arrays.stream(ofSample).max().orElse(0) + 1;
        int[] groupOf = new int[shuffled.length];
        if (count > 1) {
            TypeModel model = TypeModel.of(described, sample, ofSample, count, seed, work.part(0.3, 0.6));
            work.part(0.6, 0.9).inChunks(shuffled.length, () -> {
                TypeModel.Judge judge = model.judge();
                return i -> groupOf[i] = Ranks.best(judge.chances(space.oriented(shuffled[i])));
            });
        }
        Context context = new Context(links, chances, likely, traits, space);
        IntStream.range(0, count)
                .mapToObj(group -> Arrays.stream(Ranks.where(shuffled.length, i -> groupOf[i] == group))
                        .map(i -> shuffled[i])
                        .toArray())
                .filter(members -> members.length > 0)
                .sorted(Comparator.comparingInt(members -> -members.length))
                .forEachOrdered(members -> {
                    work.checkCancelled();
                    types.add(new CandidateType(members, context));
                    for (int link : members) {
                        number[link] = (byte) types.size();
                        number[links.isUndirected(link) ? links.reverse(link) : link] = number[link];
                    }
                });
    }

    /** From 1; 0 for a link that does not stand out. */
    public int numberOf(int link) {
        return number[link];
    }

    public List<CandidateType> all() {
        return List.copyOf(types);
    }

    /** What every candidate type is described against. */
    static final class Context {
        final LabelledLinks links;
        final TypeChances types;
        final LikelyTypes likely;
        final Traits traits;
        final LinkSpace space;
        final int[] labelled;
        final int[] edgeOfLink;

        private Context(LabelledLinks links, TypeChances types, LikelyTypes likely, Traits traits, LinkSpace space) {
            this.links = links;
            this.types = types;
            this.likely = likely;
            this.traits = traits;
            this.space = space;
            labelled = Ranks.where(links.size(), links::isLabelled);
            edgeOfLink = links.firstEdges();
        }
    }
}
