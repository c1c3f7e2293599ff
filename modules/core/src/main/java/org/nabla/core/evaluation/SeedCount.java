package org.nabla.core.evaluation;

/** The paper's n₁: how many links of the known type are seeds, or how many are left out. */
public enum SeedCount {
    ONE(1, false),
    TWO(2, false),
    THREE(3, false),
    ALL_BUT_THREE(3, true),
    ALL_BUT_TWO(2, true),
    ALL_BUT_ONE(1, true),
    ALL(0, true);

    private final int number;
    private final boolean leavesOut;

    SeedCount(int number, boolean leavesOut) {
        this.number = number;
        this.leavesOut = leavesOut;
    }

    int number() {
        return number;
    }

    public boolean leavesOut() {
        return leavesOut;
    }

    /** As the paper spells it, from 1 to -0. */
    public String label() {
        return (leavesOut ? "-" : "") + number;
    }
}
