package org.nabla.analysis.result;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static org.nabla.core.leads.Lead.Kind.BLIND_SPOT;
import static org.nabla.core.leads.Lead.Kind.OWN;
import static org.nabla.core.leads.Lead.Kind.SUBTYPE;
import static org.nabla.io.text.Texts.say;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nabla.core.answers.Proposal;
import org.nabla.core.answers.Typing;
import org.nabla.core.detection.Scores;
import org.nabla.core.leads.Lead;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.io.network.ScoreColumn;

/**
 * What a result puts into the edge columns. The table that we write, Gephi's graph and a card's rule all read it here.
 */
public final class ScoreValues {
    private final Result result;
    private final Scores scores;
    private final Typing typing;

    /** For each card of the user's own, by its number, its edges. */
    private final SortedMap<Integer, BitSet> own = new TreeMap<>();

    public ScoreValues(Result result) {
        this.result = result;
        scores = result.scores();
        typing = result.typing();
        for (Lead card : result.leads().ofKind(Lead.Kind.OWN)) {
            card.edges().forEach(own.computeIfAbsent(card.number(), number -> new BitSet())::set);
        }
    }

    /** The columns that this run fills. */
    public List<ScoreColumn> columns() {
        return Arrays.stream(ScoreColumn.values())
                .filter(column -> fills(column == ScoreColumn.NEW_TYPE ? ScoreColumn.Family.NOVELTY : column.family()))
                .collect(toList());
    }

    private boolean fills(ScoreColumn.Family family) {
        switch (family) {
            case CONFLICTS:
                return true;
            case OWN:
                return !own.isEmpty();
            case PROPOSALS:
                return scores.models().isPresent();
            case TYPES:
                return false;
            default:
                return result.novelty().isPresent();
        }
    }

    /** The edge's values in the {@link #columns}. Each is null where its column says nothing about the edge. */
    public Function<ScoreColumn, @Nullable Object> of(int edge) {
        boolean labelled = result.graph().labels().has(edge);
        Proposal proposal = scores.models().isPresent() ? typing.proposal(edge) : null;
        return column -> {
            switch (column) {
                case NABLA:
                    return scores.nabla(edge);
                case D_TOP:
                    return scores.inDTop(edge);
                case NOVELTY:
                    return scores.novelty(edge);
                case NOVELTY_Q:
                    // An unlabelled edge beside a labelled parallel one is no evidence of anything.
                    double q = scores.isKnown(edge) ? 1 : typing.q(edge);
                    return labelled ? null : Double.valueOf(q);
                case NEW_TYPE:
                    return number(Lead.Kind.CANDIDATE_TYPE, edge);
                case BLIND_SPOT:
                    return number(Lead.Kind.BLIND_SPOT, edge);
                case SUBTYPE:
                    return number(Lead.Kind.SUBTYPE, edge);
                case OWN_CARD:
                    List<String> cards = ownCards(edge);
                    return cards.isEmpty() ? null : String.join("; ", cards);
                case LABEL_DOUBT:
                    double doubt = scores.models().orElseThrow().doubts().of(edge);
                    return Double.isNaN(doubt) ? null : NoveltyScores.rounded(doubt);
                case PROPOSED_TYPE:
                    return result.nameOf(requireNonNull(proposal));
                case PROPOSED_TYPE_P:
                    return requireNonNull(proposal).chance;
                default:
                    String basis = requireNonNull(proposal).basis.word();
                    return result.graph().types().isTurned(edge) ? say("ScoreValues.turned", basis) : basis;
            }
        };
    }

    private @Nullable Integer number(Lead.Kind kind, int edge) {
        int number = result.leads().number(kind, edge);
        return number == 0 ? null : number;
    }

    /** The numbers of the user's own cards that hold the edge. */
    public List<String> ownCards(int edge) {
        return own.entrySet().stream()
                .filter(card -> card.getValue().get(edge))
                .map(card -> card.getKey().toString())
                .collect(toList());
    }
}
