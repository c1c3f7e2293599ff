package org.nabla.io.network;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The edge columns that a run writes, in the order of the CSV. Every writer and the Gephi adapter read this table. */
public enum ScoreColumn {
    NABLA(Family.CONFLICTS, Integer.class),
    D_TOP(Family.CONFLICTS, Boolean.class),
    NOVELTY(Family.NOVELTY, Double.class),
    NOVELTY_Q(Family.NOVELTY, Double.class),
    NEW_TYPE(Family.TYPES, Integer.class),
    LIKELY_TYPE(Family.TYPES, String.class),
    LIKELY_TYPE_P(Family.TYPES, Double.class),
    BLIND_SPOT(Family.PROPOSALS, Integer.class),
    SUBTYPE(Family.PROPOSALS, Integer.class),
    LABEL_DOUBT(Family.PROPOSALS, Double.class),
    PROPOSED_TYPE(Family.PROPOSALS, String.class),
    PROPOSED_TYPE_P(Family.PROPOSALS, Double.class),
    PROPOSED_BY(Family.PROPOSALS, String.class),
    OWN_CARD(Family.OWN, String.class);

    /**
     * Columns that come and go together. Saved projects are recognised by whole families, so a released one never
     * grows.
     */
    public enum Family {
        CONFLICTS,
        NOVELTY,
        /**
         * A run now writes only new_type, and counts it with the proposals. Files of earlier releases have all three.
         */
        TYPES,
        PROPOSALS,
        OWN;

        public List<ScoreColumn> columns() {
            return Arrays.stream(ScoreColumn.values())
                    .filter(column -> column.family == this)
                    .collect(toList());
        }
    }

    private final Family family;
    private final Class<?> type;

    ScoreColumn(Family family, Class<?> type) {
        this.family = family;
        this.type = type;
    }

    /**
     * Whether a run wrote this one of the columns, perhaps with the suffix that spares a column of the user's. Users
     * have titles such as "novelty" too, so a column is ours only beside those that a run always writes with it.
     */
    public static boolean isOurs(DataColumn column, List<DataColumn> all) {
        String bare = column.title().replaceFirst("_\\d+$", "");
        String suffix = column.title().substring(bare.length());
        Predicate<ScoreColumn> beside =
                other -> all.stream().anyMatch(any -> any.title().equalsIgnoreCase(other.title() + suffix));
        Predicate<ScoreColumn> anywhere =
                other -> all.stream().anyMatch(any -> any.title().startsWith(other.title()));
        if (bare.equalsIgnoreCase(NEW_TYPE.title()) && !anywhere.test(LIKELY_TYPE_P)) {
            return beside.test(PROPOSED_BY) && anywhere.test(NOVELTY_Q);
        } else if (bare.equalsIgnoreCase(OWN_CARD.title())) {
            return anywhere.test(D_TOP);
        }
        return Arrays.stream(values())
                .filter(ours -> ours.title().equalsIgnoreCase(bare))
                .anyMatch(ours -> ours.family.columns().stream()
                        .filter(other -> !other.mayBeEmpty())
                        .allMatch(beside));
    }

    /** Whether a run may have no value for it at all. Gephi then does not get the column. */
    public boolean mayBeEmpty() {
        return this == NEW_TYPE || this == BLIND_SPOT || this == SUBTYPE || this == LABEL_DOUBT;
    }

    public String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Family family() {
        return family;
    }

    public Class<?> type() {
        return type;
    }
}
