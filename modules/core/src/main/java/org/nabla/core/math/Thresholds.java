package org.nabla.core.math;

/** The limits that several parts of the search share, so that "clear" and "too few" mean one thing throughout. */
public final class Thresholds {
    /** In standard errors: beyond the best that chance reaches in thousands of tries. */
    public static final double CLEAR = 5;

    /** Fewer links than this are a handful, from which no kind of link and no rate can be told. */
    public static final int FEWEST_LINKS = 20;

    /** A mean over a few links is shrunk as if it had this many more of the usual kind. */
    public static final float PRIOR_LINKS = 3;

    /** Fewer points or edges than this on one side of a comparison could agree by chance. */
    public static final int FEWEST_ON_A_SIDE = FEWEST_LINKS / 2;

    /** What holds for this share of some things counts as holding for them all. */
    public static final double NEARLY_ALL = 0.9;

    /** A chance above this is likelier than not. */
    public static final double EVEN_CHANCE = 0.5;

    /** So many of the commonest types are treated one by one. A rarer one could hardly change a result. */
    public static final int COMMON_TYPES = 8;

    /** The rounds after which an iteration whose steps shrink quickly has settled. A slow one gets twice as many. */
    public static final int ROUNDS = 10;

    private Thresholds() {}
}
