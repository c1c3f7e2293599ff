package org.nabla.core.learning;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.TypesAround;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Ranks;

/**
 * For every link, the chance of each common type if the link were labelled. The rarer types share the last class, of
 * which only the likeliest member is kept, so that memory stays linear in the links.
 */
public final class TypeChances {

    /** The types that have labels, the commonest first. */
    private final int[] types;

    private final int classes;
    private final int[] labelsOfClass;
    private final float[] chances;
    private final int[] bestOfRest;
    private final float[] shareOfRest;
    private final @Nullable TypeModel model;
    private final int[] place;

    /** For a labelled link, the chance of its own type over that type's share of the labels. */
    private final float[] support;

    /** For a labelled link, the likeliest of the other types. */
    private final int[] rival;

    private final boolean[] foretold;
    private final LabelledLinks links;
    private final double labelCount;

    /** Learns from the labelled links. */
    public TypeChances(LinkDescriptions described, long seed, Work work) {
        links = described.links();
        int[] labels = new int[links.typeCount()];
        for (int link = 0; link < links.size(); link++) {
            if (links.isLabelled(link)) {
                labels[links.type(link)]++;
            }
        }
        int[] present = Ranks.bestFirst(Indices.where(labels.length, type -> labels[type] > 0), type -> labels[type]);
        types = Arrays.copyOf(present, Math.max(1, present.length));
        classes = Math.min(TypesAround.MOST_TYPES, types.length);
        labelsOfClass = Arrays.stream(types).map(type -> labels[type]).toArray();
        int stored = classes > 1 ? links.size() : 0;
        chances = new float[classes * stored];
        bestOfRest = new int[stored];
        shareOfRest = new float[stored];
        support = new float[stored];
        rival = new int[stored];
        foretold = new boolean[stored];
        labelCount = Arrays.stream(labelsOfClass).sum();
        place = new int[labels.length];
        Arrays.fill(place, -1);
        IntStream.range(0, types.length).forEach(i -> place[types[i]] = i);
        model = classes > 1 ? learn(described, seed, work) : null;
    }

    private TypeModel learn(LinkDescriptions described, long seed, Work work) {
        int[] classOf = new int[links.size()];
        Arrays.setAll(classOf, link -> links.isLabelled(link) ? place[links.type(link)] : -1);
        TypeModel learnt = new TypeModel(described, classOf, types.length, classes, seed, work.part(0, 0.4));
        Parallel.chunks(work.part(0.4, 1), links.size(), () -> {
            TypeModel.Judge judge = learnt.judge();
            return link -> store(link, classOf[link], judge);
        });
        return learnt;
    }

    private void store(int link, int own, TypeModel.Judge judge) {
        judge.consider(link);
        int best = judge.likeliest(classes - 1, -1);
        float rest = 1;
        for (int i = 0; i < classes - 1; i++) {
            chances[link * classes + i] = judge.chance(i);
            rest -= judge.chance(i);
        }
        rest = Math.max(rest, judge.chance(best) + Float.MIN_NORMAL);
        chances[(link + 1) * classes - 1] = rest;
        bestOfRest[link] = best;
        shareOfRest[link] = judge.chance(best) / rest;
        if (own >= 0) {
            support[link] = (float) (judge.chance(own) * labelCount / labelsOfClass[own]);
            rival[link] = judge.likeliest(0, own);
            foretold[link] = judge.chance(own) > judge.chance(rival[link]);
        }
    }

    public int classes() {
        return classes;
    }

    public float chance(int link, int ofClass) {
        return classes == 1 ? 1 : chances[link * classes + ofClass];
    }

    /** The labelled links of a type. */
    public int labels(int type) {
        return place[type] < 0 ? 0 : labelsOfClass[place[type]];
    }

    /** How much likelier a labelled link's own type is on it than on any link; 1 where nothing can be said. */
    public double support(int link) {
        return classes == 1 ? 1 : support[link];
    }

    /** Whether a labelled link's own type is the likeliest, to a model that did not see that label. */
    public boolean isForetold(int link) {
        return classes == 1 || foretold[link];
    }

    /** The likeliest type of a labelled link other than its own. */
    public int rival(int link) {
        return types[classes == 1 ? 0 : rival[link]];
    }

    /** For each of these links the chance of each of these types, which need labels. */
    public float[][] chances(int[] chosen, int[] wanted) {
        TypeModel.Judge judge = requireNonNull(model).judge();
        float[][] rows = new float[chosen.length][wanted.length];
        for (int i = 0; i < rows.length; i++) {
            judge.consider(chosen[i]);
            for (int j = 0; j < wanted.length; j++) {
                rows[i][j] = judge.chance(place[wanted[j]]);
            }
        }
        return rows;
    }

    /** The type of a class; for the last, its commonest. */
    public int type(int ofClass) {
        return types[ofClass];
    }

    /** The likeliest type within a class. */
    public int type(int link, int ofClass) {
        return types[classes > 1 && ofClass == classes - 1 ? bestOfRest[link] : ofClass];
    }

    /** The part of a class's chance that falls to its likeliest type. */
    public float share(int link, int ofClass) {
        return classes > 1 && ofClass == classes - 1 ? shareOfRest[link] : 1;
    }
}
