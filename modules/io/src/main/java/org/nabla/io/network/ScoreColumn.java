package org.nabla.io.network;

import static java.util.stream.Collectors.toList;
import static org.nabla.core.leads.Lead.Kind.BLIND_SPOT;
import static org.nabla.core.leads.Lead.Kind.SUBTYPE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
     * Whether a run wrote the column with this title, perhaps with the suffix that spares a column of the user's. Users
     * have titles such as "novelty" too, so a column is ours only beside those that a run always writes with it.
     */
    public static boolean isOurs(String title, List<String> titles) {
        ScoreColumn ours = titled(title).orElse(null);
        if (ours == null) {
            return false;
        }
        String suffix = title.substring(ours.title().length());
        Predicate<ScoreColumn> beside = other -> titles.stream().anyMatch((other.title() + suffix)::equalsIgnoreCase);
        Predicate<ScoreColumn> anywhere = other -> titles.stream().anyMatch(any -> any.startsWith(other.title()));
        if (ours == NEW_TYPE && !anywhere.test(LIKELY_TYPE_P)) {
            return beside.test(PROPOSED_BY) && anywhere.test(NOVELTY_Q);
        }
        return ours == OWN_CARD
                ? anywhere.test(D_TOP)
                : ours.family.columns().stream()
                        .filter(other -> !other.mayBeEmpty())
                        .allMatch(beside);
    }

    /** The column that has this title, with or without a suffix such as _2. */
    public static Optional<ScoreColumn> titled(String title) {
        String bare = title.replaceFirst("_\\d{1,3}$", "");
        return Arrays.stream(values())
                .filter(ours -> ours.title().equalsIgnoreCase(bare))
                .findFirst();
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
