package org.nabla.core.learning;

import java.util.Arrays;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.graph.Sampling;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.NewtonStep;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Ranks;

/**
 * The chance of each class for a link that has one: a conditional logit on {@link TypeVotes} (McFadden, 1974). All
 * classes share its weights, so a rare class is judged as well as a common one, and maximum likelihood on votes that
 * leave the link out keeps the chances honest. A link costs the number of classes, plus a bounded number of votes.
 */
public final class TypeModel {
    private static final int TERMS = 2 * TypeVotes.KINDS + 1;
    private static final int EXAMPLES_TIMES_CLASSES = 100_000;
    private static final int MOST_EXAMPLES = 8000;
    private static final int MOST_STEPS = 12;
    private static final double PRECISION_OF_WEIGHTS = 2;
    private static final double PRIOR_WEIGHT = 0.15;

    private final TypeVotes votes;
    private final float[] prior;
    private final double[] weights = new double[TERMS];

    /** {@code classOf} gives each link's class, or -1. Every class has a link. */
    TypeModel(LinkDescriptions described, int[] classOf, int classes, long seed, Work work) {
        votes = new TypeVotes(described, classOf, classes, seed, work.part(0, 0.7));
        int[] typed = Ranks.where(classOf.length, link -> classOf[link] >= 0);
        prior = new float[classes];
        for (int link : typed) {
            prior[classOf[link]] += 1f / typed.length;
        }
        Arrays.setAll(weights, TypeModel::priorWeight);
        int[] sample = Sampling.spread(typed, Math.min(MOST_EXAMPLES, EXAMPLES_TIMES_CLASSES / classes));
        float[][] terms = new float[sample.length][TERMS * classes];
        Parallel.chunks(work.part(0.7, 0.8), sample.length, () -> {
            Judge judge = new Judge();
            return i -> judge.terms(sample[i], terms[i]);
        });
        double gain = 1;
        for (int round = 0; round < MOST_STEPS && gain > 0.1; round++) {
            work.checkCancelled();
            NewtonStep step = new NewtonStep(TERMS);
            for (int i = 0; i < sample.length; i++) {
                learn(terms[i], classOf[sample[i]], step);
            }
            for (int term = 0; term < TERMS; term++) {
                step.pull(term, weights[term] - priorWeight(term), PRECISION_OF_WEIGHTS);
            }
            gain = step.apply(weights);
        }
    }

    private static double priorWeight(int term) {
        return term == TERMS - 1 ? 1 : term % 2 == 0 ? PRIOR_WEIGHT : 0;
    }

    private void learn(float[] terms, int truth, NewtonStep step) {
        float[] chances = new float[prior.length];
        softmax(terms, chances);
        double[] mean = new double[TERMS];
        for (int i = 0; i < terms.length; i++) {
            mean[i % TERMS] += chances[i / TERMS] * terms[i];
        }
        double[] centred = new double[TERMS];
        for (int candidate = 0; candidate < chances.length; candidate++) {
            if (candidate == truth || chances[candidate] > 1e-3) {
                for (int term = 0; term < TERMS; term++) {
                    centred[term] = terms[candidate * TERMS + term] - mean[term];
                }
                step.add(centred, candidate == truth ? 1 : 0, chances[candidate]);
            }
        }
    }

    private void softmax(float[] terms, float[] chances) {
        for (int candidate = 0; candidate < chances.length; candidate++) {
            double margin = 0;
            for (int term = 0; term < TERMS; term++) {
                margin += weights[term] * terms[candidate * TERMS + term];
            }
            chances[candidate] = (float) margin;
        }
        float top = chances[Ranks.best(chances)];
        float sum = 0;
        for (int candidate = 0; candidate < chances.length; candidate++) {
            chances[candidate] = (float) Logistic.exp(chances[candidate] - top);
            sum += chances[candidate];
        }
        for (int candidate = 0; candidate < chances.length; candidate++) {
            chances[candidate] /= sum;
        }
    }

    /** One thread's way to ask the model. */
    public Judge judge() {
        return new Judge();
    }

    /** Holds scratch space, so it is not thread-safe. */
    public final class Judge {
        private final float[][] cast = new float[TypeVotes.KINDS][prior.length];
        private final float[] terms = new float[TERMS * prior.length];
        private final float[] chances = new float[prior.length];

        private Judge() {}

        /** The chance of each class. The next call overwrites the array. */
        public float[] chances(int link) {
            terms(link, terms);
            softmax(terms, chances);
            return chances;
        }

        /**
         * For each class: how far each kind of vote lifts it above its prior, its share of that vote, and its prior.
         */
        private void terms(int link, float[] into) {
            votes.cast(link, cast);
            Arrays.fill(into, 0);
            for (int kind = 0; kind < cast.length; kind++) {
                float total = 0.5f;
                for (float vote : cast[kind]) {
                    total += vote;
                }
                for (int candidate = 0; candidate < prior.length; candidate++) {
                    float vote = cast[kind][candidate];
                    if (vote > 0) {
                        into[candidate * TERMS + 2 * kind] = (float) Logistic.log(1 + vote / prior[candidate]);
                        into[candidate * TERMS + 2 * kind + 1] = vote / total;
                    }
                }
            }
            for (int candidate = 0; candidate < prior.length; candidate++) {
                into[candidate * TERMS + TERMS - 1] = (float) Logistic.log(prior[candidate]);
            }
        }
    }

    /** Learns the classes of some links. Both directions of an undirected edge get its class. */
    public static TypeModel of(
            LinkDescriptions described, int[] links, int[] classOfEach, int classes, long seed, Work work) {
        LabelledLinks all = described.links();
        int[] classOf = new int[all.size()];
        Arrays.fill(classOf, -1);
        for (int i = 0; i < links.length; i++) {
            classOf[links[i]] = classOfEach[i];
            classOf[all.isUndirected(links[i]) ? all.reverse(links[i]) : links[i]] = classOfEach[i];
        }
        return new TypeModel(described, classOf, classes, seed, work);
    }
}
