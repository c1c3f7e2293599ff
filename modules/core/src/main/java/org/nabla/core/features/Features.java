package org.nabla.core.features;

/** A way to describe links in numbers. */
public interface Features {
    /** Writes one link's numbers. */
    interface Describer {
        void describe(int link, float[] row, int offset);
    }

    int width();

    /** A describer that knows only the labels of the visible links, for links that are not among them. */
    Describer seeing(boolean[] visible);

    /** These numbers, followed by the others. */
    default Features and(Features others) {
        Features first = this;
        int offsetOfOthers = width();
        return new Features() {
            @Override
            public int width() {
                return offsetOfOthers + others.width();
            }

            @Override
            public Describer seeing(boolean[] visible) {
                Describer one = first.seeing(visible);
                Describer other = others.seeing(visible);
                return (link, row, offset) -> {
                    one.describe(link, row, offset);
                    other.describe(link, row, offset + offsetOfOthers);
                };
            }
        };
    }
}
