package org.nabla.io.network;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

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
     * have titles such as "subtype" too, so the last family counts only beside its last member.
     */
    public static boolean isOurs(DataColumn column, List<DataColumn> all) {
        String bare = column.title().replaceFirst("_\\d+$", "");
        String last = PROPOSED_BY.title() + column.title().substring(bare.length());
        return Arrays.stream(values())
                .anyMatch(ours -> ours.name().equalsIgnoreCase(bare)
                        && (ours.family != Family.PROPOSALS
                                || all.stream().anyMatch(other -> other.title().equalsIgnoreCase(last))));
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
