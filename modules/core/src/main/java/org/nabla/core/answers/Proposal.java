package org.nabla.core.answers;

import org.nabla.core.novelty.NoveltyScores;

/** The best type for one edge on all evidence. */
public final class Proposal {
    /** A new type that has no name yet. */
    public static final int UNNAMED = -1;

    /** Where the type comes from. */
    public enum Basis {
        LABEL("label"),
        CHECK("check"),
        MODEL("model");

        private final String word;

        Basis(String word) {
            this.word = word;
        }

        /** As the column proposed_by holds it. */
        public String word() {
            return word;
        }
    }

    /** A known type, a new name, or {@link #UNNAMED}. */
    public final int type;

    public final double chance;
    public final Basis basis;

    Proposal(int type, double chance, Basis basis) {
        this.type = type;
        this.chance = NoveltyScores.rounded(chance);
        this.basis = basis;
    }
}
