package org.nabla.core.leads;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.features.LinkDescriptions;
import org.nabla.core.features.ProfileSpace;
import org.nabla.core.math.Indices;
import org.nabla.core.math.Parallel;
import org.nabla.core.math.Vectors;

/** Links that share one reason to be a lead, as points that can be cut into parts. It holds one link for each edge. */
final class LeadPool {
    final int[] links;
    final ProfileSpace space;
    final Partition partition;
    private final float[][] trends;

    /**
     * The space is stretched along the direction in which each of the {@code further} measures rises, until that counts
     * as much as all else. The measures themselves may be noisy, and a cut by them would move with every edit.
     */
    LeadPool(LinkDescriptions described, int[] links, List<IntToDoubleFunction> further) {
        this.links = links;
        space = new ProfileSpace(described, links);
        int[] sample = space.sample();
        trends = further.stream()
                .map(measure -> Trend.of(
                        space.points(sample),
                        Arrays.stream(sample).mapToDouble(measure).toArray(),
                        Math.sqrt(space.spread())))
                .toArray(float[][]::new);
        partition = new Partition(Arrays.stream(sample)
                .mapToObj(link -> point(link, new float[space.width() + trends.length]))
                .toArray(float[][]::new));
    }

    private float[] point(int link, float[] row) {
        space.point(link, row);
        for (int i = 0; i < trends.length; i++) {
            row[space.width() + i] = Vectors.dot(trends[i], row);
        }
        return row;
    }

    /** The links of each part, in the order of the cuts. One that recurs no better than {@code least} has none. */
    List<int[]> parts(double least, Work work) {
        if (partition.size() == 1) {
            return List.of(links);
        }
        Centres centres = partition.centres();
        double[] recurrence = least > 0 ? partition.recurrence(centres) : null;
        int[] partOf = new int[links.length];
        Parallel.chunks(work, links.length, () -> {
            float[] row = new float[space.width() + trends.length];
            return i -> partOf[i] = centres.nearest(point(links[i], row));
        });
        return IntStream.range(0, partition.size())
                .mapToObj(part -> recurrence != null && recurrence[part] <= least
                        ? new int[0]
                        : Arrays.stream(Indices.where(links.length, i -> partOf[i] == part))
                                .map(i -> links[i])
                                .toArray())
                .collect(toList());
    }
}
