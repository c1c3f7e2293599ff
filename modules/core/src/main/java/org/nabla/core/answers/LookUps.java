package org.nabla.core.answers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.detection.Detection;
import org.nabla.core.detection.Learnt;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.leads.Leads;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.Ranks;
import org.nabla.core.novelty.NoveltyScores;

/**
 * A fit and its cards, ready to be asked often. It keeps what does not depend on the answers, so that each costs
 * little.
 */
public final class LookUps {
    /** The random look-ups that the edges on no card are good for. */
    private static final int MOST_OFF_CARDS = 500;

    private final Detection fit;
    private final Leads leads;
    private final Map<Integer, Neighbourhood> neighbourhoods = new HashMap<>();
    private final Map<Integer, int[]> remainders = new HashMap<>();
    private NewTypeModel.@Nullable Prior prior;
    private int @Nullable [] edgeOfLink;
    private int @Nullable [] doubted;

    public LookUps(Detection fit, Leads leads) {
        this.fit = fit;
        this.leads = leads;
    }

    /** {@code draws} has an item for each of the leads. */
    public Conclusions given(Answers answers, List<Draws> draws, Work work) {
        return new Conclusions(this, answers, draws, work);
    }

    public Leads leads() {
        return leads;
    }

    Detection fit() {
        return fit;
    }

    /** The edge's own type; -1 if it was searched, and -2 if it only lies beside a labelled edge. */
    int labelOf(int edge) {
        return !fit.isKnown(edge)
                ? -1
                : fit.network().ownType(edge) < 0 ? -2 : fit.network().ownType(edge);
    }

    int linkOf(int edge) {
        LabelledLinks links = fit.learnt().orElseThrow().links();
        return links.edgeOf(links.forward(edge));
    }

    synchronized int edgeOf(int link) {
        if (edgeOfLink == null) {
            edgeOfLink = fit.learnt().orElseThrow().links().firstEdges();
        }
        return edgeOfLink[link];
    }

    synchronized Neighbourhood neighbourhood(int label) {
        Learnt learnt = fit.learnt().orElseThrow();
        LabelledLinks links = learnt.links();
        return neighbourhoods.computeIfAbsent(
                label,
                type -> new Neighbourhood(
                        learnt.described(),
                        type >= 0
                                ? links.ofType(type)
                                : Ranks.where(
                                        links.size(),
                                        link -> links.standsForEdge(link)
                                                && !(links.isLabelled(link)
                                                        && links.isLabelled(
                                                                links.isUndirected(link)
                                                                        ? links.reverse(link)
                                                                        : link)))));
    }

    /** Random edges of one known type, or unlabelled ones, that are on no card. */
    synchronized int[] remainder(int label) {
        return remainders.computeIfAbsent(label, type -> {
            int[] edges = fit.edges(edge -> labelOf(edge) == type && leads.placeOf(edge) < 0);
            return Arrays.copyOf(
                    fit.learnt()
                            .map(learnt -> Leads.inRandomOrder(edges, learnt.links(), fit.seed()))
                            .orElse(edges),
                    Math.min(MOST_OFF_CARDS, edges.length));
        });
    }

    synchronized int[] doubted() {
        if (doubted == null) {
            doubted = fit.learnt().map(learnt -> learnt.doubts().doubted()).orElse(new int[0]);
        }
        return doubted;
    }

    synchronized NewTypeModel.Prior prior() {
        if (prior != null) {
            return prior;
        }
        LabelledLinks links = fit.learnt().orElseThrow().links();
        NoveltyScores novelty = fit.noveltyScores().orElse(null);
        char[] leadOfLink = new char[links.size()];
        float[] logOdds = new float[links.size()];
        Arrays.fill(logOdds, Float.NaN);
        for (int edge = 0; edge < fit.network().edgeCount(); edge++) {
            int link = links.edgeOf(links.forward(edge));
            leadOfLink[link] = (char) Math.max(leadOfLink[link], leads.placeOf(edge) + 1);
            if (novelty != null && !fit.isKnown(edge)) {
                logOdds[link] = Logistic.logit(
                        Math.max(0.03, Math.min(0.97, fit.isNewByTheorem(edge) ? 1 : fit.novelty(edge))));
            }
        }
        prior = new NewTypeModel.Prior() {
            @Override
            public double logOdds(int link) {
                return logOdds[link];
            }

            @Override
            public double wiring(int link) {
                return novelty == null ? 0 : novelty.wiring(link);
            }

            @Override
            public int lead(int link) {
                return leadOfLink[link] - 1;
            }
        };
        return prior;
    }
}
