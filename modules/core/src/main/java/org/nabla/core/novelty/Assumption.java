package org.nabla.core.novelty;

/** The one assumption behind the error rate, and the tuning numbers of the stages that test it against the labels. */
public final class Assumption {
    /**
     * Every kind of known edge had at least one chance in four of a label, so a label stands for three edges at most.
     */
    public static final double ODDS = 3;

    /** The false-discovery rate at which a link stands out. */
    public static final double FALSE_DISCOVERY_RATE = 0.1;

    /**
     * A link looks ordinary if its wiring and columns do so more than those of all but this share of the labelled
     * links.
     */
    static final double ORDINARY = 0.5;

    /**
     * A set of links is wired like the known types if it holds ordinary ones at least this often, against labelled
     * links.
     */
    static final double WIRED_ALIKE = 1.0 / 3;

    /** A node is blank in one role if at most this share of its other links in that role have a label. */
    static final double BLANK = 0.05;

    /** Blank nodes count as unstudied once this share of all ordinary links lies at them beyond what the odds allow. */
    static final double UNSTUDIED = 0.1;

    /** The least studied stratum holds this share of the labels, and each later cut twice as much as the one before. */
    static final double FIRST_STRATUM = 1.0 / 16;

    /** Labels are uneven from this many standard errors on. */
    static final double CLEAR = 4;

    private Assumption() {}
}
