package org.nabla.core.features;

import java.util.List;
import org.nabla.core.math.Sampling;

/** Describes a link by small whole numbers, for trees: its shape in steps, and its class in each facet. */
public final class LinkCodes {
    /** So that a set of codes fits a long. */
    public static final int CODES = Long.SIZE;

    private static final float STEPS_PER_DEVIATION = 10;

    private final ShapeFeatures shape;
    private final Facet[] facets;
    private final float[] mean;
    private final float[] scale;

    public LinkCodes(LabelledLinks links, ShapeFeatures shape, List<Facet> facets) {
        this.shape = shape;
        this.facets = facets.toArray(new Facet[0]);
        mean = new float[shape.width()];
        scale = new float[mean.length];
        int[] sample = links.sample(Sampling.SMALL);
        double[] squares = new double[mean.length];
        float[] row = new float[mean.length];
        for (int link : sample) {
            shape.describe(link, row, 0);
            for (int i = 0; i < row.length; i++) {
                mean[i] += row[i] / sample.length;
                squares[i] += (double) row[i] * row[i] / sample.length;
            }
        }
        for (int i = 0; i < row.length; i++) {
            scale[i] = (float) (STEPS_PER_DEVIATION / Math.sqrt(Math.max(1e-3, squares[i] - mean[i] * mean[i])));
        }
    }

    public int width() {
        return mean.length + facets.length;
    }

    public boolean isOrdered(int feature) {
        return feature < mean.length || facets[feature - mean.length].isOrdered();
    }

    public byte[] of(int link) {
        float[] row = new float[mean.length];
        shape.describe(link, row, 0);
        byte[] codes = new byte[width()];
        for (int i = 0; i < row.length; i++) {
            codes[i] = (byte) Math.max(0, Math.min(CODES - 1, (int) ((row[i] - mean[i]) * scale[i] + CODES / 2f)));
        }
        for (int i = 0; i < facets.length; i++) {
            // Rare classes share codes. The modulus is odd so that pairs of classes spread over all of them.
            codes[row.length + i] = (byte) (facets[i].classOf(link) % (CODES - 3));
        }
        return codes;
    }
}
