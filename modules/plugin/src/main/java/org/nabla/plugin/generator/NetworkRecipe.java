package org.nabla.plugin.generator;

import static org.nabla.io.text.Texts.say;

import java.util.List;
import java.util.stream.IntStream;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;

/**
 * What to generate. It is the paper's setting, two layers with opposite attractiveness and one type a link, unless
 * shares, random attractiveness or a starting network ask for the general one.
 */
public final class NetworkRecipe {
    static final int MOST_NODES = 5_000_000;
    static final int MOST_EDGES = 10_000_000;
    static final int MOST_LAYERS = 200;
    static final int MOST_FRAMES = 1000;

    int nodes = 40;
    int edges = 240;
    double alpha = 0.1;
    double nu;

    @Nullable
    Long steps;

    double labelled = 0.5;
    long seed = 1;
    List<Double> shares = List.of();

    @Nullable
    Integer hiddenLayers;

    boolean randomAttractiveness;
    int frames;

    @Nullable
    GraphModel start;

    @Nullable
    String startTypeColumn;

    public NetworkRecipe nodes(int count) {
        nodes = count;
        return this;
    }

    public NetworkRecipe edges(int count) {
        edges = count;
        return this;
    }

    /** The share of the links that are in the hidden layer C2. */
    public NetworkRecipe alpha(double share) {
        alpha = share;
        return this;
    }

    /** Where to stop: 0 is fully evolved and 1 fully degraded. */
    public NetworkRecipe nu(double value) {
        nu = value;
        return this;
    }

    /** Stops after this many steps instead of at a ν. A negative number degrades. */
    public NetworkRecipe steps(@Nullable Long count) {
        steps = count;
        return this;
    }

    /** The share of each known layer's links whose relation is filled in. */
    public NetworkRecipe labelled(double share) {
        labelled = share;
        return this;
    }

    public NetworkRecipe seed(long randomSeed) {
        seed = randomSeed;
        return this;
    }

    /** One layer for each share, in place of α. Only the proportions count. */
    public NetworkRecipe shares(List<Double> ofLayers) {
        shares = List.copyOf(ofLayers);
        return this;
    }

    /** How many of the last layers get no labels. With null it is one, unless that is the only layer. */
    public NetworkRecipe hiddenLayers(@Nullable Integer count) {
        hiddenLayers = count;
        return this;
    }

    public NetworkRecipe randomAttractiveness(boolean random) {
        randomAttractiveness = random;
        return this;
    }

    /** A dynamic graph of this many states, evenly spaced from ν = 1 to ν = 0. With 0 the graph is static. */
    public NetworkRecipe frames(int count) {
        frames = count;
        return this;
    }

    /** A typed network to take as G(0), in place of nodes, edges and shares. A null column takes the evident one. */
    public NetworkRecipe start(@Nullable GraphModel network, @Nullable String typeColumn) {
        start = network;
        startTypeColumn = typeColumn;
        return this;
    }

    /** Throws an {@link UnusableInputException} that names the first value that cannot work. */
    public void check() {
        require(nu >= 0 && nu <= 1, say("NetworkRecipe.badStage", nu));
        require(labelled >= 0 && labelled <= 1, say("NetworkRecipe.badLabelledShare", labelled));
        require(
                frames == 0 || (frames >= 2 && frames <= MOST_FRAMES),
                say("NetworkRecipe.badFrameCount", MOST_FRAMES, frames));
        require(frames == 0 || steps == null, say("NetworkRecipe.framesWithSteps"));
        if (start != null) {
            return;
        }
        require(nodes >= 2 && nodes <= MOST_NODES, say("NetworkRecipe.badNodeCount", MOST_NODES, nodes));
        require(edges >= 1 && edges <= MOST_EDGES, say("NetworkRecipe.badEdgeCount", MOST_EDGES, edges));
        long pairs = (long) nodes * (nodes - 1);
        require(edges <= pairs, say("NetworkRecipe.tooManyEdges", nodes, pairs, edges));
        require(alpha >= 0 && alpha <= 1, say("NetworkRecipe.badHiddenShare", alpha));
        require(
                shares.stream().allMatch(share -> share > 0 && share < 1e12),
                say("NetworkRecipe.badLayerShares", shares));
        checkSize(nodes, edges, shares.isEmpty() ? 2 : shares.size());
    }

    void checkSize(int nodeCount, int links, int layers) {
        require(
                layers <= MOST_LAYERS && (long) layers * nodeCount <= 10L * MOST_NODES,
                say("NetworkRecipe.tooManyLayers", layers, Math.min(MOST_LAYERS, 10L * MOST_NODES / nodeCount)));
        require(
                hiddenLayers == null || (hiddenLayers >= 0 && hiddenLayers < layers),
                say("NetworkRecipe.badHiddenCount", layers, layers - 1, hiddenLayers));
        require(
                (long) frames * Math.max(links, nodeCount) <= MOST_EDGES / 2,
                say("NetworkRecipe.tooManyFrames", MOST_EDGES / 2));
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new UnusableInputException(otherwise);
        }
    }

    /** Rounding the running total keeps the sum exact. */
    int[] layerSizes() {
        if (shares.isEmpty()) {
            int hidden = (int) Math.round(alpha * edges);
            return new int[] {edges - hidden, hidden};
        }
        double[] upTo = new double[shares.size() + 1];
        IntStream.range(0, shares.size()).forEach(layer -> upTo[layer + 1] = upTo[layer] + shares.get(layer));
        double scale = edges / upTo[shares.size()];
        return IntStream.range(0, shares.size())
                .map(layer -> (int) (Math.round(upTo[layer + 1] * scale) - Math.round(upTo[layer] * scale)))
                .toArray();
    }
}
