package org.nabla.core.math;

/** The limits that several parts of the search share, so that "clear" and "too few" mean one thing throughout. */
public final class Thresholds {
    /** In standard errors: beyond the best that chance reaches in thousands of tries. */
    public static final double CLEAR = 5;

    /** Fewer links than this are a handful, from which no kind of link and no rate can be told. */
    public static final int FEWEST_LINKS = 20;

    /** A mean over a few links is shrunk as if it had this many more of the usual kind. */
    public static final float PRIOR_LINKS = 3;

    private Thresholds() {}
}
