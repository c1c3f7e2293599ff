package org.nabla.plugin.generator;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.math.Sampling;
import org.nabla.core.model.Attractiveness;
import org.nabla.core.model.LayeredLinks;
import org.nabla.core.model.Trajectory;
import org.nabla.io.text.Words;

/** The states that a recipe asks for: one, or a frame for each moment. A link keeps its number and label throughout. */
final class History {
    final List<LayeredLinks> states;
    final Attractiveness attractiveness;
    final List<String> layerNames;
    final BitSet labelled = new BitSet();
    final @Nullable StartNetwork start;
    /** The ν of the last state. */
    final double nu;

    History(NetworkRecipe recipe, Work work) {
        recipe.check();
        SplittableRandom random = new SplittableRandom(recipe.seed);
        start = recipe.start == null ? null : new StartNetwork(recipe.start, recipe.startTypeColumn, work.nested());
        layerNames = start != null
                ? start.layerNames
                : IntStream.rangeClosed(1, recipe.layerSizes().length)
                        .mapToObj(layer -> "C" + layer)
                        .collect(toList());
        Trajectory trajectory = trajectory(recipe, start, layerNames.size(), random);
        attractiveness = trajectory.attractiveness();
        if (recipe.frames > 0) {
            states = new ArrayList<>(trajectory.at(
                    IntStream.range(0, recipe.frames)
                            .mapToDouble(frame -> frame / (recipe.frames - 1.0))
                            .toArray(),
                    work));
            Collections.reverse(states);
        } else {
            states = List.of(
                    recipe.steps == null ? trajectory.at(recipe.nu, work) : trajectory.afterSteps(recipe.steps, work));
        }
        nu = recipe.frames > 0 || (recipe.steps == null && recipe.nu == 0) ? 0 : trajectory.nu(last(), work.nested());
        int hidden = Objects.requireNonNullElse(recipe.hiddenLayers, Math.min(1, layerNames.size() - 1));
        for (int layer = 0; layer < layerNames.size() - hidden; layer++) {
            int[] links = last().linksOf(layer);
            Arrays.stream(Sampling.subset(links, (int) Math.round(recipe.labelled * links.length), random))
                    .forEach(labelled::set);
        }
    }

    private static Trajectory trajectory(
            NetworkRecipe recipe, @Nullable StartNetwork start, int layers, SplittableRandom random) {
        if (start == null && recipe.shares.isEmpty() && !recipe.randomAttractiveness) {
            return Trajectory.paper(recipe.nodes, recipe.edges, recipe.alpha, random);
        }
        int nodes = start == null ? recipe.nodes : start.snapshot.nodeCount();
        LayeredLinks links = start == null ? LayeredLinks.random(nodes, recipe.layerSizes(), random) : start.links;
        recipe.checkSize(nodes, links.size(), layers);
        return Trajectory.general(
                links,
                recipe.randomAttractiveness
                        ? Attractiveness.random(nodes, layers, random)
                        : Attractiveness.opposite(nodes, layers),
                random);
    }

    LayeredLinks last() {
        return states.get(states.size() - 1);
    }

    boolean isDynamic() {
        return states.size() > 1;
    }

    String summary() {
        return say(
                "History.summary",
                attractiveness.nodeCount(),
                last().size(),
                layerNames.size(),
                labelled.cardinality(),
                isDynamic() ? say("History.withFrames", states.size()) : say("History.atStage", Words.decimal(nu)),
                start == null || start.selfLoops == 0 ? "" : say("History.loopsDropped", start.selfLoops));
    }
}
