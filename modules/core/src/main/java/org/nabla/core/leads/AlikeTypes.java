package org.nabla.core.leads;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.graph.Sampling;
import org.nabla.core.learning.TypeChances;
import org.nabla.core.math.Ranks;

/** Pairs of known types that the model of the types cannot tell apart, as two names for one type would be. */
public final class AlikeTypes {
    /** The commonest types that are compared, each with each. */
    public static final int MOST_TYPES = 64;

    private static final int LINKS_OF_A_TYPE = 150;
    private static final int MOST_PAIRS = 10;

    /** An AUC of at most 0.625. */
    private static final double LEAST_CONFUSION = 0.75;

    /** Two types, the commoner first. */
    public static final class Pair {
        public final int first;
        public final int second;

        /** Twice one less the AUC of telling them apart: 0 if that never fails, and 1 if it is a guess. */
        public final double confusion;

        Pair(int first, int second, double confusion) {
            this.first = first;
            this.second = second;
            this.confusion = confusion;
        }
    }

    private AlikeTypes() {}

    /** The most confused first. It costs the square of a bounded number of types. */
    public static List<Pair> of(LabelledLinks links, TypeChances chances) {
        int[] types = Arrays.stream(Ranks.bestFirst(
                        Ranks.where(links.typeCount(), type -> chances.labels(type) >= TypeChances.WELL_KNOWN),
                        chances::labels))
                .limit(MOST_TYPES)
                .toArray();
        if (types.length < 2) {
            return List.of();
        }
        List<float[][]> rows = Arrays.stream(types)
                .mapToObj(type -> chances.chances(Sampling.spread(links.ofType(type), LINKS_OF_A_TYPE), types))
                .collect(toList());
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            for (int j = i + 1; j < types.length; j++) {
                double confusion =
                        Math.min(1, 2 * (1 - Ranks.auc(leanings(rows.get(i), i, j), leanings(rows.get(j), i, j))));
                if (confusion >= LEAST_CONFUSION) {
                    pairs.add(new Pair(types[i], types[j], confusion));
                }
            }
        }
        return pairs.stream()
                .sorted(Comparator.comparingDouble(pair -> -pair.confusion))
                .limit(MOST_PAIRS)
                .collect(toList());
    }

    private static double[] leanings(float[][] rows, int one, int other) {
        return Arrays.stream(rows)
                .mapToDouble(row -> (row[one] + Float.MIN_NORMAL) / ((double) row[other] + Float.MIN_NORMAL))
                .toArray();
    }
}
