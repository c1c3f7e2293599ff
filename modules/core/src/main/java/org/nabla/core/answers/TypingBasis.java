package org.nabla.core.answers;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.detection.Scores;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.leads.Lead;
import org.nabla.core.leads.Leads;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;

/**
 * Turns answers into a {@link Typing}. It keeps everything that depends only on the scores, such as each link's
 * description, so that a further answer costs little.
 */
public final class TypingBasis {
    /** In place of a label, for an edge that has none but lies beside a labelled edge. */
    static final int BESIDE_A_LABEL = -2;

    /** The edges among which {@link #varied} chooses. */
    static final int SHORT_LIST = 4 * Questions.SHEET;

    private static final int LARGEST_TYPES = 4;
    /**
     * The most novel edges are this share of the unlabelled ones, so that a rare type that hardly stands out is among
     * them.
     */
    private static final double MOST_NOVEL = 0.2;

    final Scores scores;
    private final Map<Integer, LinkPool> pools = new HashMap<>();
    private final Map<Integer, int[][]> edgesOfPools = new HashMap<>();
    private int @Nullable [] mostNovel;
    private @Nullable List<int[]> insideTypes;

    public TypingBasis(Scores scores) {
        this.scores = scores;
    }

    public Typing given(Answers answers, Work work) {
        return new Typing(this, answers, work);
    }

    /** The edge's own type, {@link LinkPool#UNLABELLED} or {@link #BESIDE_A_LABEL}. */
    int labelOf(int edge) {
        if (!scores.isKnown(edge)) {
            return LinkPool.UNLABELLED;
        }
        return scores.network().ownType(edge) < 0
                ? BESIDE_A_LABEL
                : scores.network().ownType(edge);
    }

    int linkOf(int edge) {
        LabelledLinks links = scores.models().orElseThrow().links();
        return links.edgeOf(links.forward(edge));
    }

    /** For each place of a pool, its edges. */
    synchronized int[][] edgesOf(int label) {
        return edgesOfPools.computeIfAbsent(label, unseen -> {
            LinkPool pool = pool(label);
            int[] edges = Ranks.rising(scores.edges(edge -> labelOf(edge) == label), this::linkOf);
            int[][] ofPlace = new int[pool.links.length][];
            int end = 0;
            for (int place = 0; place < ofPlace.length; place++) {
                while (end < edges.length && linkOf(edges[end]) < pool.links[place]) {
                    end++;
                }
                int first = end;
                while (end < edges.length && linkOf(edges[end]) == pool.links[place]) {
                    end++;
                }
                ofPlace[place] = Arrays.copyOfRange(edges, first, end);
            }
            return ofPlace;
        });
    }

    synchronized LinkPool pool(int label) {
        return pools.computeIfAbsent(label, unseen -> new LinkPool(scores, label));
    }

    /** Unlabelled edges with the highest score to go by, in an order in which each is unlike those before it. */
    synchronized int[] mostNovel() {
        if (mostNovel == null) {
            int[] open = scores.edges(edge -> !scores.isKnown(edge));
            if (scores.favoursNabla()) {
                mostNovel = Ranks.bestFirst(Indices.where(open, edge -> scores.nabla(edge) > 0), scores::nabla);
            } else {
                int[] ranked = Ranks.bestFirst(Ranks.rising(open, this::linkOf), scores::novelty);
                int top = Math.max(2 * Questions.SHEET, (int) (MOST_NOVEL * open.length));
                mostNovel = varied(
                        Sampling.spread(Arrays.copyOf(ranked, Math.min(ranked.length, top)), SHORT_LIST),
                        LinkPool.UNLABELLED,
                        edge -> 1);
            }
        }
        return mostNovel;
    }

    /** Orders edges so that each adds the most to how well all of them are represented: greedy facility location. */
    int[] varied(int[] edges, int label, IntToDoubleFunction worth) {

        double[][] among = pool(label)
                .likenessesAmong(Arrays.stream(edges).map(this::linkOf).toArray());
        // Squared, so that an edge stands only for those that are close to it.
        Arrays.stream(among).forEach(row -> Arrays.setAll(row, i -> row[i] * row[i]));
        double[] weights = Arrays.stream(edges).mapToDouble(worth).toArray();
        double[] covered = new double[edges.length];
        int[] order = new int[Math.min(edges.length, 2 * Questions.SHEET)];
        BitSet taken = new BitSet();
        for (int turn = 0; turn < order.length; turn++) {
            float[] gains = new float[edges.length];
            for (int i = 0; i < gains.length; i++) {
                for (int j = 0; j < gains.length; j++) {
                    gains[i] += (float) (weights[j] * Math.max(0, among[i][j] - covered[j]));
                }
                gains[i] = taken.get(i) ? -1 : gains[i];
            }
            int best = Ranks.best(gains);
            taken.set(best);
            order[turn] = edges[best];
            Arrays.setAll(covered, j -> Math.max(covered[j], among[best][j]));
        }
        return order;
    }

    /**
     * Random edges of the types that have subtypes, or else of the largest. Either side of a cut may be the new type.
     */
    synchronized List<int[]> insideTypes() {
        if (insideTypes == null) {
            List<Lead> subtypes = scores.leads().ofKind(Lead.Kind.SUBTYPE);
            insideTypes = IntStream.concat(
                            subtypes.stream().mapToInt(Lead::within).filter(type -> type >= 0),
                            scores.models().stream()
                                    .flatMapToInt(models -> Arrays.stream(models.searchedTypes()))
                                    .limit(LARGEST_TYPES))
                    .distinct()
                    .mapToObj(type -> Arrays.stream(Leads.inRandomOrder(
                                    scores.edges(edge -> labelOf(edge) == type
                                            && scores.leads().placeOf(edge) < 0),
                                    scores.models().orElseThrow().links(),
                                    scores.seed()))
                            .limit(Questions.SHEET)
                            .toArray())
                    .collect(toList());
        }
        return insideTypes;
    }
}
