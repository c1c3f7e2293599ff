package org.nabla.core.leads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartitionTest {
    /** Clouds of forty points, ten apart along each one's own axis. */
    private static float[][] clouds(int count) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, 40 * count)
                .mapToObj(i -> {
                    float[] point = new float[30];
                    IntStream.range(0, point.length).forEach(at -> point[at] = (float) random.nextDouble());
                    point[i / 40] += 10;
                    return point;
                })
                .toArray(float[][]::new);
    }

    @Test
    void eachCloudIsOnePartAndRecurs() {
        float[][] points = clouds(3);
        Partition partition = new Partition(points).cutInto(5, 0.2);
        Centres centres = partition.centres();

        assertThat(centres.sizes(points)).containsExactly(40, 40, 40);
        assertThat(IntStream.range(0, points.length)
                        .map(i -> 10 * (i / 40) + centres.nearest(points[i]))
                        .distinct())
                .hasSize(3);
        assertThat(partition.recurrence(centres)).containsOnly(1);
    }

    @Test
    void aFarCloudDoesNotHideThatTheOthersDiffer() {
        float[][] points = clouds(3);
        IntStream.range(0, 40).forEach(i -> points[i][0] += 100);

        assertThat(new Partition(points).cutInto(5, 0.2).centres().sizes(points))
                .containsExactly(40, 40, 40);
    }

    @Test
    void noiseHasNoClearCutAndAForcedOneDoesNotRecur() {
        assertThat(new Partition(clouds(1)).cutInto(5, 0.2).size()).isEqualTo(1);
        Partition forced = new Partition(clouds(1)).cutInto(2, 0);
        assertThat(Arrays.stream(forced.recurrence(forced.centres())).min().orElseThrow())
                .isLessThan(0.7);
    }

    @Test
    void aHandfulOfOutliersIsNoPart() {
        float[][] points = Arrays.copyOf(clouds(2), 44);
        assertThat(new Partition(points).cutInto(5, 0.2).size()).isEqualTo(1);
    }
}
