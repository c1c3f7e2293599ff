package org.nabla.core.detection;

import java.util.List;
import java.util.function.Consumer;
import org.nabla.core.Labelling;
import org.nabla.core.graph.Attribute;

/** The choices that change a score or a lead. */
public final class DetectionOptions {
    public final boolean poolKnown;
    public final boolean includeKnown;
    public final boolean novelty;
    public final Labelling labelling;
    public final long seed;

    private List<Attribute> columns = List.of();
    private List<Integer> inside = List.of();
    private boolean leads = true;
    private boolean seeds = true;

    public DetectionOptions(boolean poolKnown, boolean includeKnown, boolean novelty, Labelling labelling, long seed) {
        this.poolKnown = poolKnown;
        this.includeKnown = includeKnown;
        this.novelty = novelty;
        this.labelling = labelling;
        this.seed = seed;
    }

    private DetectionOptions changed(Consumer<DetectionOptions> change) {
        DetectionOptions copy = new DetectionOptions(poolKnown, includeKnown, novelty, labelling, seed);
        copy.columns = columns;
        copy.inside = inside;
        copy.leads = leads;
        copy.seeds = seeds;
        change.accept(copy);
        return copy;
    }

    /** With columns to learn from. */
    public DetectionOptions using(List<Attribute> attributes) {
        return changed(copy -> copy.columns = List.copyOf(attributes));
    }

    /** With all subtypes sought in these known types. */
    public DetectionOptions inside(List<Integer> types) {
        return changed(copy -> copy.inside = List.copyOf(types));
    }

    /** Without leads, for trials that grade only the scores. */
    public DetectionOptions scoresOnly() {
        return changed(copy -> copy.leads = false);
    }

    /** For a network whose one type only stands in for "no type", and so gives nabla no seed. */
    public DetectionOptions untyped() {
        return changed(copy -> copy.seeds = false);
    }

    public List<Attribute> columns() {
        return columns;
    }

    List<Integer> inside() {
        return inside;
    }

    boolean wantsLeads() {
        return leads;
    }

    boolean hasSeeds() {
        return seeds;
    }
}
