package org.nabla.core.detection;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.conflict.NablaScores;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.novelty.NoveltyScores;

/**
 * The scores of the links, gathered by edge. Links are numbered differently from edges, so each look-up misses the
 * cache; done once in tight loops, the misses overlap. An undirected edge takes the better of its two links.
 */
final class EdgeScores {
    final boolean[] known;
    final int[] nabla;
    final boolean[] inDTop;
    /** The arrays below are empty without novelty. */
    final double[] novelty;

    final double[] q;
    final byte[] candidateType;
    final int[] likelyType;
    final double[] likelyTypeChance;

    EdgeScores(TypedNetwork network, NablaScores conflicts, @Nullable NoveltyScores learnt, Work work) {
        int edges = network.edgeCount();
        known = new boolean[edges];
        nabla = new int[edges];
        inDTop = new boolean[edges];
        int scored = learnt == null ? 0 : edges;
        novelty = new double[scored];
        q = new double[scored];
        candidateType = new byte[scored];
        likelyType = new int[scored];
        likelyTypeChance = new double[scored];
        List<Runnable> passes = new ArrayList<>(List.of(() -> gatherConflicts(network, conflicts)));
        if (learnt != null) {
            passes.addAll(List.of(
                    () -> gatherNovelty(network, learnt),
                    () -> gatherQ(network, learnt),
                    () -> gatherLikelyTypes(network, learnt)));
        }
        work.inParallel(passes.size(), () -> pass -> passes.get(pass).run());
    }

    private void gatherConflicts(TypedNetwork network, NablaScores conflicts) {
        for (int edge = 0; edge < known.length; edge++) {
            int forward = network.forward(edge);
            int backward = network.backward(edge);
            known[edge] = network.isSeed(forward) && network.isSeed(backward);
            nabla[edge] = Math.max(conflicts.nabla(forward), conflicts.nabla(backward));
            inDTop[edge] = conflicts.inDTop(forward) || conflicts.inDTop(backward);
        }
    }

    private void gatherNovelty(TypedNetwork network, NoveltyScores learnt) {
        for (int edge = 0; edge < novelty.length; edge++) {
            novelty[edge] = Math.max(learnt.novelty(network.forward(edge)), learnt.novelty(network.backward(edge)));
        }
    }

    private void gatherQ(TypedNetwork network, NoveltyScores learnt) {
        for (int edge = 0; edge < q.length; edge++) {
            double forward = learnt.q(network.forward(edge));
            double backward =
                    network.backward(edge) == network.forward(edge) ? forward : learnt.q(network.backward(edge));
            q[edge] = Double.isNaN(forward) || backward < forward ? backward : forward;
            if (q[edge] <= NoveltyScores.FALSE_DISCOVERY_RATE) {
                candidateType[edge] = (byte) Math.max(
                        learnt.candidateType(network.forward(edge)), learnt.candidateType(network.backward(edge)));
            }
        }
    }

    private void gatherLikelyTypes(TypedNetwork network, NoveltyScores learnt) {
        for (int edge = 0; edge < likelyType.length; edge++) {
            likelyType[edge] = learnt.likelyType(network.forward(edge));
            likelyTypeChance[edge] = learnt.likelyTypeChance(network.forward(edge));
        }
    }
}
