package org.nabla.core.detection;

import java.util.List;
import org.nabla.core.Labelling;
import org.nabla.core.columns.Attribute;

/** The choices that change a score. */
public final class DetectionOptions {
    public final boolean poolKnown;
    public final boolean includeKnown;
    public final boolean novelty;
    public final Labelling labelling;
    public final long seed;
    /** The columns that novelty learns from. */
    public final List<Attribute> columns;

    public DetectionOptions(boolean poolKnown, boolean includeKnown, boolean novelty, Labelling labelling, long seed) {
        this(poolKnown, includeKnown, novelty, labelling, seed, List.of());
    }

    private DetectionOptions(
            boolean poolKnown,
            boolean includeKnown,
            boolean novelty,
            Labelling labelling,
            long seed,
            List<Attribute> columns) {
        this.poolKnown = poolKnown;
        this.includeKnown = includeKnown;
        this.novelty = novelty;
        this.labelling = labelling;
        this.seed = seed;
        this.columns = List.copyOf(columns);
    }

    public DetectionOptions using(List<Attribute> attributes) {
        return new DetectionOptions(poolKnown, includeKnown, novelty, labelling, seed, attributes);
    }
}
