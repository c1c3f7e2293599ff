package org.nabla.core.detection;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.conflict.NablaScores;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Parallel;
import org.nabla.core.novelty.NoveltyScores;

/**
 * The scores of the links, gathered by edge. Links are numbered differently from edges, so each look-up misses the
 * cache; done once in tight loops, the misses overlap.
 */
final class EdgeScores {
    final boolean[] known;
    final int[] nabla;
    final boolean[] inDTop;

    /** These three are empty without novelty. */
    final double[] novelty;

    final double[] q;
    final float[] knownChance;

    /** These two are empty if nothing was learnt. */
    final int[] likelyType;

    final float[] chanceAmongKnown;

    EdgeScores(
            TypedNetwork network, TypedNetwork events, NablaScores conflicts, @Nullable LinkModels models, Work work) {
        int edges = network.edgeCount();
        NoveltyScores scores = models == null ? null : models.novelty().orElse(null);
        known = new boolean[edges];
        nabla = new int[edges];
        inDTop = new boolean[edges];
        novelty = new double[scores == null ? 0 : edges];
        q = new double[novelty.length];
        knownChance = new float[novelty.length];
        likelyType = new int[models == null ? 0 : edges];
        chanceAmongKnown = new float[likelyType.length];
        List<Runnable> passes = new ArrayList<>(List.of(() -> gatherConflicts(network, events, conflicts)));
        if (models != null) {
            passes.add(() -> gatherLikelyTypes(events, models.links(), scores));
        }
        if (models != null && scores != null) {
            passes.add(() -> gatherNovelty(models.links(), scores));
        }
        Parallel.tasks(work, passes.size(), () -> pass -> passes.get(pass).run());
    }

    private void gatherConflicts(TypedNetwork network, TypedNetwork events, NablaScores conflicts) {
        for (int edge = 0; edge < known.length; edge++) {
            int forward = network.forward(edge);
            int backward = network.backward(edge);
            known[edge] = events.isSeed(events.forward(edge)) && events.isSeed(events.backward(edge));
            nabla[edge] = Math.max(conflicts.nabla(forward), conflicts.nabla(backward));
            inDTop[edge] = conflicts.inDTop(forward) || conflicts.inDTop(backward);
        }
    }

    private void gatherNovelty(LabelledLinks links, NoveltyScores scores) {
        for (int edge = 0; edge < novelty.length; edge++) {
            int link = links.forward(edge);
            novelty[edge] = scores.novelty(link);
            knownChance[edge] = (float) scores.knownChance(link);
            q[edge] = scores.q(links.isLabelled(link) ? links.backward(edge) : link);
        }
    }

    /** Where every link has a label, an edge without one is likeliest to repeat the labelled edge beside it. */
    private void gatherLikelyTypes(TypedNetwork network, LabelledLinks links, @Nullable NoveltyScores scores) {
        for (int edge = 0; edge < likelyType.length; edge++) {
            if (network.ownType(edge) < 0 || !network.isSeed(network.forward(edge))) {
                int link = links.forward(edge);
                likelyType[edge] = scores == null ? links.type(link) : scores.likelyType(link);
                chanceAmongKnown[edge] =
                        (float) (scores == null ? 1.0 / Math.max(2, links.typeCount()) : scores.chanceAmongKnown(link));
            }
        }
    }
}
