package org.nabla.core.novelty;

import java.util.Arrays;
import java.util.List;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.ProfileSpace;
import org.nabla.core.graph.Attribute;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Sampling;
import org.nabla.core.math.Vectors;
import org.nabla.core.traits.Trait;
import org.nabla.core.traits.Traits;

/** What is unusual about one edge, and which labelled edges are most like it. It learns nothing, so it is quick. */
public final class EdgePortrait {

    private final List<Trait> traits;
    private final int[] alike;

    public EdgePortrait(TypedNetwork network, List<Attribute> columns, int edge, Work work) {
        LinkDescriptions described = new LinkDescriptions(network, columns, work);
        LabelledLinks links = described.links();
        int[] asked = {links.forward(edge)};
        int[] labelled = Indices.where(
                links.size(),
                link -> links.isLabelled(link)
                        && links.standsForEdge(link)
                        && link != asked[0]
                        && link != links.backward(edge));
        traits = new Traits(described).contrast(asked, labelled, Traits.MOST_SHOWN);
        int[] edges = links.firstEdges();
        int[] compared = Sampling.spread(labelled, Sampling.LARGE);
        ProfileSpace space = new ProfileSpace(described, compared.length > 0 ? compared : asked);
        float[] own = space.points(asked)[0];
        float[] row = new float[own.length];
        alike = Arrays.stream(Ranks.bestFirst(
                        compared, link -> 2 * Vectors.dot(space.point(link, row), own) - Vectors.dot(row, row)))
                .limit(Traits.EXAMPLES_SHOWN)
                .map(link -> edges[link])
                .toArray();
    }

    /** What holds for the edge, and seldom for labelled ones. */
    public List<Trait> traits() {
        return traits;
    }

    /** The nearest first. */
    public int[] alikeEdges() {
        return alike.clone();
    }
}
