package org.nabla.core.novelty;

/**
 * The model that the learners share. A link is of a known type with the chance sigmoid(margin), and such a link has its
 * label with the chance {@code ceiling}. So an unlabelled link is weak evidence and a labelled one is strong.
 */
final class LabelChance {
    private LabelChance() {}

    /** Built from basic arithmetic, which unlike Math.exp gives the same bits on every machine. */
    static float sigmoid(float margin) {
        double power = 1 + Math.min(30, Math.abs(margin)) / 1024.0;
        for (int i = 0; i < 10; i++) {
            power *= power;
        }
        return (float) ((margin >= 0 ? power : 1) / (1 + power));
    }

    static float logit(double chance) {
        return (float) StrictMath.log(chance / (1 - chance));
    }

    /** The slope of the log-likelihood in the margin. */
    static float slope(float known, float ceiling, boolean labelled) {
        return labelled ? 1 - known : -ceiling * known * (1 - known) / (1 - ceiling * known);
    }

    /** The Fisher information about the margin. */
    static float curvature(float known, float ceiling) {
        return ceiling * known * (1 - known) * (1 - known) / (1 - ceiling * known);
    }
}
