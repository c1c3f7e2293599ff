package org.nabla.core.leads;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.nabla.core.Work;
import org.nabla.core.features.LabelledLinks;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.ProfileSpace;
import org.nabla.core.graph.Sampling;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Ranks;
import org.nabla.core.math.Vectors;

/**
 * Finds distinct kinds of link inside the known types. Each type that shows a {@link Dependence} is cut in two in its
 * {@link ProfileSpace}, and its parts again. The cuts that explain the most links' worth of variance become subtypes.
 * Cuts are found on a bounded sample, and applying them is linear in the links.
 */
public final class Subtypes {
    private static final int MOST = 5;

    /** Beside leads among the unlabelled links, which come first. */
    private static final int MOST_BESIDE_OTHERS = 2;

    /** A smaller type than these could hardly explain enough to get a card. */
    private static final int LARGEST_TYPES = 8;

    private static final int FEWEST_LINKS = 30;

    private Subtypes() {}

    /** The most promising first. With types in {@code inside}, only those are searched. */
    public static List<LinkGroup> of(
            LinkDescriptions described, List<Integer> inside, boolean besideOthers, long seed, Work work) {
        LabelledLinks links = described.links();
        int[] types = inside.isEmpty()
                ? Arrays.stream(Ranks.bestFirst(Ranks.where(links.typeCount(), any -> true), links::seedCount))
                        .limit(LARGEST_TYPES)
                        .toArray()
                : inside.stream()
                        .mapToInt(Integer::intValue)
                        .distinct()
                        .sorted()
                        .toArray();
        Part[] wholes = new Part[types.length];
        Parallel.tasks(work.part(0, 0.5), types.length, () -> i -> {
            int[] all = links.ofType(types[i]);
            if (all.length >= FEWEST_LINKS) {
                ProfileSpace space = new ProfileSpace(described, all);
                if (Dependence.isIn(space.sample(), links, space.profile())) {
                    wholes[i] = new Part(new Host(types[i], all, links, space, seed));
                }
            }
        });
        List<Part> parts = Arrays.stream(wholes).filter(Objects::nonNull).collect(toCollection(ArrayList::new));
        List<Part> subtypes = new ArrayList<>();
        while (subtypes.size() < (besideOthers && inside.isEmpty() ? MOST_BESIDE_OTHERS : MOST)) {
            Part best = parts.stream()
                    .filter(part -> part.promise() > 0)
                    .max(Comparator.comparingDouble(Part::promise))
                    .orElse(null);
            if (best == null) {
                break;
            }
            if (!best.holdsSeveralKinds()) {
                parts.remove(best);
                continue;
            }
            subtypes.add(best.split(
                    work.part(0.5 + 0.5 * subtypes.size() / MOST, 0.5 + 0.5 * (subtypes.size() + 1) / MOST)));
            parts.add(subtypes.get(subtypes.size() - 1));
        }
        return subtypes.stream()
                .map(part -> new LinkGroup(Lead.Kind.SUBTYPE, part.host.type, part.links))
                .collect(toList());
    }

    /** A known type that holds several kinds. */
    private static final class Host {
        final int type;
        final int[] links;
        final LabelledLinks network;
        final ProfileSpace space;
        final float[][] points;
        final SplittableRandom random;

        /** The links for each unit of the sample's sum of squares. */
        final double worth;

        Host(int type, int[] links, LabelledLinks network, ProfileSpace space, long seed) {
            this.network = network;
            this.type = type;
            this.links = links;
            this.space = space;
            random = new SplittableRandom(seed);
            points = space.points(space.sample());
            float[][] centred = space.points(space.sample());
            Vectors.centre(centred);
            worth = links.length
                    / (Arrays.stream(centred)
                                    .mapToDouble(row -> Vectors.dot(row, row))
                                    .sum()
                            + 1e-9);
        }
    }

    /** Some links of a host, with the best cut through them. */
    private static final class Part {
        final Host host;
        int[] links;
        float[][] points;
        Bisection cut;

        Part(Host host) {
            this(host, host.links, host.points);
        }

        private Part(Host host, int[] links, float[][] points) {
            this.host = host;
            this.links = links;
            this.points = points;
            cut = Bisection.of(points, host.random);
        }

        /** Any points can be cut in two, so a part has to pass the test that its type passed. */
        boolean holdsSeveralKinds() {
            return links.length == host.links.length
                    || Dependence.isIn(
                            Arrays.stream(Sampling.spread(links, host.points.length))
                                    .map(host.network::oriented)
                                    .toArray(),
                            host.network,
                            host.space.profile());
        }

        double promise() {
            return links.length < FEWEST_LINKS ? 0 : cut.gain * host.worth;
        }

        /** Gives away the smaller side of the cut, and keeps the other. */
        Part split(Work work) {
            boolean[] beyond = new boolean[links.length];
            Parallel.chunks(work, links.length, () -> {
                float[] row = new float[host.space.width()];
                return i -> beyond[i] = cut.isBeyond(host.space.point(links[i], row));
            });
            Part given = side(beyond, true);
            Part kept = side(beyond, false);
            links = kept.links;
            points = kept.points;
            cut = kept.cut;
            return given;
        }

        private Part side(boolean[] beyond, boolean wanted) {
            return new Part(
                    host,
                    Arrays.stream(Ranks.where(links.length, i -> beyond[i] == wanted))
                            .map(i -> links[i])
                            .toArray(),
                    Arrays.stream(points)
                            .filter(point -> cut.isBeyond(point) == wanted)
                            .toArray(float[][]::new));
        }
    }
}
