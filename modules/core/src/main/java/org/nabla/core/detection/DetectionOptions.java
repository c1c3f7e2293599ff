package org.nabla.core.detection;

import org.nabla.core.Labelling;

/** The choices that change a score. */
public final class DetectionOptions {
    public final boolean poolKnown;
    public final boolean includeKnown;
    public final boolean novelty;
    public final Labelling labelling;
    public final long seed;

    public DetectionOptions(boolean poolKnown, boolean includeKnown, boolean novelty, Labelling labelling, long seed) {
        this.poolKnown = poolKnown;
        this.includeKnown = includeKnown;
        this.novelty = novelty;
        this.labelling = labelling;
        this.seed = seed;
    }
}
