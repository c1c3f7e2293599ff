package org.nabla.core.learning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.math.Ranks;

/**
 * For every link, the chance of each common type if the link were labelled. The rarer types share the last class, of
 * which only the likeliest member is kept, so that memory stays linear in the links.
 */
public final class TypeChances {
    private static final int MOST_CLASSES = 16;
    /** A link costs time for each type, and a type beyond these is hardly ever the likeliest. */
    private static final int MOST_TYPES = 128;

    /** More than the thirty checks with which a user names a new type. */
    private static final int WELL_KNOWN = 40;

    /** The types that take part, the commonest first. */
    private final int[] types;

    private final int classes;
    private final int[] labelsOfClass;
    private final float[] chances;
    private final byte[] bestOfRest;
    private final float[] shareOfRest;

    /** Learns from the labelled links. */
    public TypeChances(LinkDescriptions described, long seed, Work work) {
        LabelledLinks links = described.links();
        int[] labels = new int[links.typeCount()];
        for (int link = 0; link < links.size(); link++) {
            if (links.isLabelled(link)) {
                labels[links.type(link)]++;
            }
        }
        int[] present = Ranks.bestFirst(Ranks.where(labels.length, type -> labels[type] > 0), type -> labels[type]);
        types = Arrays.copyOf(present, Math.max(1, Math.min(MOST_TYPES, present.length)));
        classes = Math.min(MOST_CLASSES, types.length);
        labelsOfClass = Arrays.stream(types).map(type -> labels[type]).toArray();
        int stored = classes > 1 ? links.size() : 0;
        chances = new float[classes * stored];
        bestOfRest = new byte[stored];
        shareOfRest = new float[stored];
        if (classes > 1) {
            int[] place = new int[labels.length];
            Arrays.fill(place, -1);
            IntStream.range(0, types.length).forEach(i -> place[types[i]] = i);
            int[] classOf = new int[links.size()];
            Arrays.setAll(classOf, link -> links.isLabelled(link) ? place[links.type(link)] : -1);
            TypeModel model = new TypeModel(described, classOf, types.length, seed, work.part(0, 0.4));
            work.part(0.4, 1).inChunks(links.size(), () -> {
                TypeModel.Judge judge = model.judge();
                return link -> store(link, judge.chances(link));
            });
        }
    }

    private void store(int link, float[] ofType) {
        System.arraycopy(ofType, 0, chances, link * classes, classes - 1);
        float rest = Float.MIN_NORMAL;
        int best = classes - 1;
        for (int i = classes - 1; i < ofType.length; i++) {
            rest += ofType[i];
            best = ofType[i] > ofType[best] ? i : best;
        }
        chances[(link + 1) * classes - 1] = rest;
        bestOfRest[link] = (byte) best;
        shareOfRest[link] = ofType[best] / rest;
    }

    public int classes() {
        return classes;
    }

    public float chance(int link, int ofClass) {
        return classes == 1 ? 1 : chances[link * classes + ofClass];
    }

    /** Whether the class has enough labels for its share of them to mean anything. */
    public boolean isWellKnown(int ofClass) {
        return labelsOfClass[ofClass] >= WELL_KNOWN;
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
