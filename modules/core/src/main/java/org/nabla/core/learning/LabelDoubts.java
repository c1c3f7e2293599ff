package org.nabla.core.learning;

import java.util.BitSet;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.graph.TypedNetwork;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Thresholds;

/**
 * How likely each recorded type is to be wrong. If a share e of the labels are slips that name a type by its frequency,
 * and a link's own type is s times as likely on it as on any link, then its doubt is e / (e + (1 - e) s).
 */
public final class LabelDoubts {

    /** It scales the doubts, and leaves their order alone. */
    private static final double SLIPS = 0.03;

    /** The support that is left to an edge which runs against its type. */
    private static final double BACKWARDS = SLIPS * SLIPS;

    private static final int FEWEST_LABELS = 100;

    private final TypedNetwork network;
    private final LabelledLinks links;
    private final TypeChances types;
    private final boolean enoughLabels;
    private final Directions directions;
    private final BitSet severalTypes = new BitSet();

    public LabelDoubts(TypedNetwork network, LabelledLinks links, TypeChances types) {
        this.network = network;
        this.links = links;
        this.types = types;
        directions = new Directions(network);
        enoughLabels = network.seedCount() >= FEWEST_LABELS && types.classes() > 1;
        for (int type = 0; enoughLabels && type < network.typeCount(); type++) {
            for (int seed : network.seeds(type)) {
                if (links.type(links.renumbered(seed)) != type) {
                    severalTypes.set(links.renumbered(seed));
                }
            }
        }
    }

    /** NaN for an edge without a label, and where there are too few labels or only one type. */
    public double of(int edge) {
        if (!enoughLabels || network.ownType(edge) < 0) {
            return Double.NaN;
        }
        int link = links.forward(edge);
        // The model knows one type for each link, so it cannot speak against a link that has several.
        double support = severalTypes.get(link) ? 1 : (types.support(link) + types.support(links.backward(edge))) / 2;
        return SLIPS / (SLIPS + (1 - SLIPS) * support * (isBackwards(edge) ? BACKWARDS : 1));
    }

    /** Whether the edge runs against the direction of its type. */
    public boolean isBackwards(int edge) {
        return directions.isBackwards(network.forward(edge));
    }

    /** The type that fits a labelled edge best after its own. */
    public int betterType(int edge) {
        return types.rival(links.oriented(links.forward(edge)));
    }

    /** The edges that are likelier to be mislabelled than not, the most doubted first. */
    public int[] doubted() {
        return Ranks.bestFirst(
                Indices.where(enoughLabels ? network.edgeCount() : 0, edge -> of(edge) > Thresholds.EVEN_CHANCE),
                this::of);
    }
}
