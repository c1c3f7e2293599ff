package org.nabla.core.learning;

import java.util.Arrays;
import org.nabla.core.Work;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Logistic;
import org.nabla.core.math.NewtonStep;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Sampling;

/**
 * The chance of each class for a link that has one: a conditional logit on {@link TypeVotes} (McFadden, 1974). All
 * classes share its weights, so a rare class is judged as well as a common one, and maximum likelihood on votes that
 * leave the link out keeps the chances honest. The classes without a vote stand as one, so a link costs only those that
 * it could have.
 */
final class TypeModel {
    private static final int TERMS = 2 * TypeVotes.KINDS + 1;

    private static final double PRECISION_OF_WEIGHTS = 2;
    private static final double PRIOR_WEIGHT = 0.15;

    private final TypeVotes votes;
    private final float[] prior;
    private final int standing;
    private final double[] weights = new double[TERMS];

    /** {@code classOf} gives each link's class, or -1. Every class has a link, and the first few stand on any link. */
    TypeModel(LinkDescriptions described, int[] classOf, int classes, int standing, long seed, Work work) {
        this.standing = standing;
        votes = new TypeVotes(described, classOf, classes, seed, work.part(0, 0.7));
        int[] typed = Indices.where(classOf.length, link -> classOf[link] >= 0);
        prior = new float[classes];
        for (int link : typed) {
            prior[classOf[link]] += 1f / typed.length;
        }
        Arrays.setAll(weights, TypeModel::priorWeight);
        int[] sample = Sampling.spread(typed, Sampling.MEDIUM);
        float[][] terms = new float[sample.length][];
        int[] truths = new int[sample.length];
        Parallel.chunks(work.part(0.7, 0.8), sample.length, () -> {
            Judge judge = new Judge();
            return i -> {
                terms[i] = Arrays.copyOf(judge.terms, TERMS * judge.describe(sample[i]));
                truths[i] = judge.ballot.place(classOf[sample[i]]);
            };
        });
        NewtonStep.maximise(
                weights,
                0.1,
                step -> {
                    for (int i = 0; i < sample.length; i++) {
                        learn(terms[i], truths[i], step);
                    }
                    for (int term = 0; term < TERMS; term++) {
                        step.pull(term, weights[term] - priorWeight(term), PRECISION_OF_WEIGHTS);
                    }
                },
                work);
    }

    private static double priorWeight(int term) {
        if (term == TERMS - 1) {
            return 1;
        }
        return term % 2 == 0 ? PRIOR_WEIGHT : 0;
    }

    private void learn(float[] terms, int truth, NewtonStep step) {
        float[] chances = new float[terms.length / TERMS];
        softmax(terms, chances, chances.length);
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

    private void softmax(float[] terms, float[] chances, int count) {
        float top = Float.NEGATIVE_INFINITY;
        for (int candidate = 0; candidate < count; candidate++) {
            double margin = 0;
            for (int term = 0; term < TERMS; term++) {
                margin += weights[term] * terms[candidate * TERMS + term];
            }
            chances[candidate] = (float) margin;
            top = Math.max(top, chances[candidate]);
        }
        float sum = 0;
        for (int candidate = 0; candidate < count; candidate++) {
            chances[candidate] = (float) Logistic.exp(chances[candidate] - top);
            sum += chances[candidate];
        }
        for (int candidate = 0; candidate < count; candidate++) {
            chances[candidate] /= sum;
        }
    }

    /** One thread's way to ask the model. */
    Judge judge() {
        return new Judge();
    }

    /** Holds what it found for the latest link, so it is not thread-safe. */
    final class Judge {
        final Ballot ballot = new Ballot(prior.length, standing);
        private final float[] terms = new float[TERMS * prior.length];
        private final float[] chances = new float[prior.length];
        private float priorOfOthers;

        void consider(int link) {
            softmax(terms, chances, describe(link));
        }

        float chance(int ofClass) {
            int place = ballot.place(ofClass);
            return place < ballot.size() ? chances[place] : chances[place] * prior[ofClass] / priorOfOthers;
        }

        /** The likeliest class from this one on that stands and is not {@code except}; else that first one. */
        int likeliest(int from, int except) {
            int best = from == except ? from + 1 : from;
            for (int place = 0; place < ballot.size(); place++) {
                int other = ballot.type(place);
                best = other >= from && other != except && chances[place] > chance(best) ? other : best;
            }
            return best;
        }

        /**
         * For each class that stands: how far each kind of vote lifts it above its prior, its share of that vote, and
         * its prior. Returns the number of such rows, with one for all other classes if there are any.
         */
        private int describe(int link) {
            votes.cast(link, ballot);
            int count = Math.min(prior.length, ballot.size() + 1);
            Arrays.fill(terms, 0, count * TERMS, 0);
            for (int kind = 0; kind < TypeVotes.KINDS; kind++) {
                float total = 0.5f;
                for (int place = 0; place < ballot.size(); place++) {
                    total += ballot.vote(place, kind);
                }
                for (int place = 0; place < ballot.size(); place++) {
                    float vote = ballot.vote(place, kind);
                    if (vote > 0) {
                        terms[place * TERMS + 2 * kind] = (float) Logistic.log(1 + vote / prior[ballot.type(place)]);
                        terms[place * TERMS + 2 * kind + 1] = vote / total;
                    }
                }
            }
            priorOfOthers = 1;
            for (int place = 0; place < count; place++) {
                float share = place < ballot.size()
                        ? prior[ballot.type(place)]
                        : Math.max(prior[prior.length - 1], priorOfOthers);
                priorOfOthers = place < ballot.size() ? priorOfOthers - share : share;
                terms[place * TERMS + TERMS - 1] = (float) Logistic.log(share);
            }
            return count;
        }
    }
}
