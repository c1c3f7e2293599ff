package org.nabla.core.learning;

import java.util.Arrays;

/** The votes on one link, for only those types that got any. One is used again for link after link. */
final class Ballot {
    /** The commonest types always stand, with or without a vote. */
    private final int standing;
    /** For each type its place from 1; 0 if it has none. */
    private final int[] placeOf;

    private final int[] types;
    private final float[] votes;
    private int size;

    Ballot(int typeCount, int standing) {
        this.standing = Math.min(typeCount, standing);
        placeOf = new int[typeCount];
        types = new int[typeCount];
        votes = new float[typeCount * TypeVotes.KINDS];
        clear();
    }

    void clear() {
        for (int place = 0; place < size; place++) {
            placeOf[types[place]] = 0;
        }
        Arrays.fill(votes, 0, size * TypeVotes.KINDS, 0);
        size = 0;
        for (int type = 0; type < standing; type++) {
            add(0, type, 0);
        }
    }

    void add(int kind, int type, float vote) {
        if (placeOf[type] == 0) {
            types[size++] = type;
            placeOf[type] = size;
        }
        votes[(placeOf[type] - 1) * TypeVotes.KINDS + kind] += vote;
    }

    int size() {
        return size;
    }

    int type(int place) {
        return types[place];
    }

    /** {@link #size} for a type that does not stand. */
    int place(int type) {
        return placeOf[type] == 0 ? size : placeOf[type] - 1;
    }

    float vote(int place, int kind) {
        return votes[place * TypeVotes.KINDS + kind];
    }
}
