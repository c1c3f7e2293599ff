package org.nabla.core.learning;

/**
 * The model that the learners share. A link is of a known type with the chance sigmoid(margin), and such a link has its
 * label with the chance {@code ceiling}. So an unlabelled link is weak evidence and a labelled one is strong. Bekker
 * and Davis survey such models of positive and unlabelled data (arXiv:1811.04820).
 */
public final class LabelChance {
    /**
     * The L2 penalty of the trees and of the regression on labels. It keeps a thousand links from fitting their noise,
     * and means nothing to ten thousand.
     */
    public static final float RIDGE = 10;

    private LabelChance() {}

    /** The slope of the log-likelihood in the margin. */
    static float slope(float known, float ceiling, boolean labelled) {
        return labelled ? 1 - known : -ceiling * known * (1 - known) / (1 - ceiling * known + 1e-7f);
    }

    /** The Fisher information about the margin. */
    static float curvature(float known, float ceiling) {
        return ceiling * known * (1 - known) * (1 - known) / (1 - ceiling * known + 1e-7f);
    }
}
