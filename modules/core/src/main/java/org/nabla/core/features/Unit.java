package org.nabla.core.features;

/** What gets its labels in one draw. Links of one unit stay in one fold, and count as one piece of evidence. */
public enum Unit {
    EDGE,
    SOURCE,
    TARGET,
    /** A label at either end of a studied node. A link is then grouped with its busier end. */
    EITHER_END;

    /** The number of the link's unit: a node, or for {@link #EDGE} a link. */
    public int of(LabelledLinks links, int link) {
        int source = links.graph().source(link);
        int target = links.graph().target(link);
        if (this == EDGE) {
            return Math.min(link, links.twin(link));
        } else if (this == EITHER_END) {
            int gap = links.graph().degree(source) - links.graph().degree(target);
            return gap > 0 || (gap == 0 && source < target) ? source : target;
        }
        return this == SOURCE ? source : target;
    }

    public int count(LabelledLinks links) {
        return this == EDGE ? links.size() : links.graph().nodeCount();
    }
}
