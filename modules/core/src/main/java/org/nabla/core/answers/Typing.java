package org.nabla.core.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.nabla.core.Work;
import org.nabla.core.detection.Scores;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Ranks;
import org.nabla.core.novelty.Assumption;
import org.nabla.core.novelty.NoveltyScores;

/**
 * Every edge's likeliest type and its chance, from the labels and the answers. It knows nothing of leads or cards, and
 * never changes. Edges are places in the user's network.
 */
public final class Typing {
    final TypingBasis basis;
    private final Scores scores;
    private final Answers answers;
    /** By label, for the pools that have an answer. */
    private final SortedMap<Integer, PoolTyping> pools = new TreeMap<>();
    /**
     * For each edge its likeliest type by the model, and the chances of that and of any new type; that is NaN where no
     * answer bears on the edge.
     */
    private final int[] type;

    private final float[] chance;
    private final float[] newChance;

    Typing(TypingBasis basis, Answers answers, Work work) {
        this.basis = basis;
        this.answers = answers;
        scores = basis.scores;
        SortedMap<Integer, SortedMap<Integer, Integer>> examples = new TreeMap<>();
        Map<Integer, Integer> suggested = new HashMap<>();
        for (int edge : Indices.where(
                answers.edges(),
                any -> scores.models().isPresent()
                        && answers.isNamed(any)
                        && poolOf(any) != TypingBasis.BESIDE_A_LABEL)) {
            examples.computeIfAbsent(poolOf(edge), label -> new TreeMap<>())
                    .merge(basis.linkOf(edge), answers.of(edge), Math::max);
            suggested.put(basis.linkOf(edge), known(edge, 1).type);
        }
        // A label stands until some answer under it is new.
        examples.entrySet()
                .removeIf(pool ->
                        (pool.getKey() >= 0 && pool.getValue().values().stream().noneMatch(answers::isNew))
                                || basis.pool(pool.getKey()).links.length == 0);
        examples.forEach((label, typeOfLink) -> pools.put(
                label,
                new PoolTyping(
                        basis.pool(label),
                        typeOfLink,
                        link -> suggested.getOrDefault(link, -1),
                        answers,
                        scores.seed(),
                        work)));
        type = new int[pools.isEmpty() ? 0 : scores.network().edgeCount()];
        chance = new float[type.length];
        newChance = new float[type.length];
        Arrays.fill(newChance, Float.NaN);
        pools.forEach((label, model) -> {
            int[][] edges = basis.edgesOf(label);
            Parallel.chunks(work.nested(), edges.length, () -> place -> {
                PoolTyping.Judgement judged = model.judge(place);
                for (int edge : edges[place]) {
                    Proposal proposal = fromAnswers(edge, judged);
                    type[edge] = proposal.type;
                    chance[edge] = (float) proposal.chance;
                    newChance[edge] = judged.newChance;
                }
            });
        });
    }

    private boolean isJudged(int edge) {
        return type.length > 0 && !Float.isNaN(newChance[edge]);
    }

    private int poolOf(int edge) {
        return answers.isFilledIn(edge) ? LinkPool.UNLABELLED : basis.labelOf(edge);
    }

    private Proposal fromFit(int edge) {
        int label = basis.labelOf(edge);
        if (scores.isNewByTheorem(edge) || scores.standsOut(edge)) {
            return new Proposal(Proposal.UNNAMED, 1 - scores.knownChance(edge), Proposal.Basis.MODEL);
        }
        return known(edge, label >= 0 ? 1 : scores.knownChance(edge));
    }

    /** The label, or else the likeliest known type, where the edge is of a known type with this chance. */
    private Proposal known(int edge, double knownChance) {
        int label = basis.labelOf(edge);
        if (label < 0) {
            return new Proposal(
                    scores.likelyType(edge), knownChance * scores.chanceAmongKnown(edge), Proposal.Basis.MODEL);
        }
        double doubt = scores.models().orElseThrow().doubts().of(edge);
        return new Proposal(label, knownChance * (Double.isNaN(doubt) ? 1 : 1 - doubt), Proposal.Basis.LABEL);
    }

    private Proposal fromAnswers(int edge, PoolTyping.Judgement judged) {
        double fresh = scores.isNewByTheorem(edge) ? 1 : judged.newChance;
        Proposal best = known(edge, 1 - fresh);
        if (judged.correction >= 0 && judged.correction != best.type) {
            best = known(edge, (1 - fresh) * judged.keptShare);
            double corrected = (1 - fresh) * judged.correctionShare;
            // A label is never changed to another known type: label_doubt says what there is to say of that.
            best = corrected > best.chance && best.basis != Proposal.Basis.LABEL
                    ? new Proposal(judged.correction, corrected, Proposal.Basis.MODEL)
                    : best;
        }
        if (judged.name == Proposal.UNNAMED) {
            boolean unexplained = 2 * fresh > 1 && (scores.standsOut(edge) || scores.isNewByTheorem(edge));
            return unexplained ? new Proposal(Proposal.UNNAMED, fresh, Proposal.Basis.MODEL) : best;
        }
        double named = fresh * judged.nameShare;
        return named > best.chance ? new Proposal(judged.name, named, Proposal.Basis.MODEL) : best;
    }

    public Answers answers() {
        return answers;
    }

    /** It needs a fit that has learnt something. */
    public Proposal proposal(int edge) {
        if (answers.isNamed(edge)) {
            return new Proposal(answers.of(edge), 1, Proposal.Basis.CHECK);
        } else if (!isJudged(edge)) {
            return fromFit(edge);
        }
        boolean keepsLabel = type[edge] >= 0 && type[edge] == basis.labelOf(edge);
        return new Proposal(type[edge], chance[edge], keepsLabel ? Proposal.Basis.LABEL : Proposal.Basis.MODEL);
    }

    /** The edges that have this new type by their answer or by the model. */
    public int[] edgesOf(int newType) {
        return scores.edges(
                edge -> answers.isNamed(edge) ? answers.of(edge) == newType : isJudged(edge) && type[edge] == newType);
    }

    /** The fit's q-value, or the chance of a known type where the answers have made that the likelier. */
    public double q(int edge) {
        if (answers.isNamed(edge) && !answers.isNew(answers.of(edge))) {
            return Math.max(scores.q(edge), 1);
        }
        double known = isJudged(edge) ? 1 - newChance[edge] : 0;
        return 2 * known > 1 ? Math.max(scores.q(edge), NoveltyScores.rounded(known)) : scores.q(edge);
    }

    public boolean standsOut(int edge) {
        return scores.standsOut(edge) && q(edge) <= Assumption.FALSE_DISCOVERY_RATE;
    }

    /** Whether a model that has not seen this edge's answer gives the same. */
    public boolean wasForetold(int edge) {
        return answers.of(edge) == (isJudged(edge) ? type[edge] : known(edge, 1).type);
    }

    /** Edges without an answer that the model is least sure of, each unlike those before it; a list for each pool. */
    List<int[]> unsure() {
        List<int[]> lists = new ArrayList<>();
        pools.forEach((label, model) -> {
            int[][] edges = basis.edgesOf(label);
            IntToDoubleFunction doubt =
                    edge -> model.judge(model.pool.placeOf(basis.linkOf(edge))).doubt();
            int[] open = Arrays.stream(model.pool.sample())
                    .filter(place -> edges[place].length > 0)
                    .map(place -> edges[place][0])
                    .filter(edge -> !answers.has(edge))
                    .toArray();
            lists.add(basis.varied(
                    Arrays.stream(Ranks.bestFirst(open, doubt))
                            .limit(TypingBasis.SHORT_LIST)
                            .toArray(),
                    label,
                    doubt));
        });
        return lists;
    }
}
