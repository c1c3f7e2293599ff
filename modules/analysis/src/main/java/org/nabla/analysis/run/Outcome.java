package org.nabla.analysis.run;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.answers.Conclusions;
import org.nabla.core.answers.Proposal;
import org.nabla.core.detection.Detection;
import org.nabla.core.leads.Lead;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.io.network.CheckedTypes;
import org.nabla.io.network.Network;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Texts;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;

/**
 * A {@link Fit} given the user's answers. Columns, cards, colours and the report are all made from it, and it never
 * changes.
 */
public final class Outcome {
    private final Fit fit;
    private final Detection detection;
    private final CheckedTypes checked;
    private final TypeNames names;
    private final Conclusions conclusions;
    private final int standOutCount;

    Outcome(Fit fit, CheckedTypes checked, TypeNames names, Conclusions conclusions) {
        this.fit = fit;
        this.checked = checked;
        this.names = names;
        this.conclusions = conclusions;
        detection = fit.detection();
        standOutCount = detection.edges(edge -> detection.standsOut(edge) && conclusions.standsOut(edge)).length;
    }

    /** Fits the network, and takes the answers in its own column. */
    public static Outcome of(Network data, DetectionSettings settings, Work work) {
        Fit fit = new Fit(data, settings, work.part(0, 0.97));
        return fit.given(fit.checkedTypes(), work.part(0.97, 1));
    }

    public Fit fit() {
        return fit;
    }

    public TypedGraph graph() {
        return fit.graph();
    }

    public Network data() {
        return graph().data();
    }

    public DetectionSettings settings() {
        return fit.settings();
    }

    public Detection detection() {
        return detection;
    }

    public Optional<NoveltyScores> novelty() {
        return detection.noveltyScores();
    }

    public CheckedTypes checked() {
        return checked;
    }

    public Conclusions conclusions() {
        return conclusions;
    }

    /** The known types, then the new names that the answers gave. */
    public List<String> typeNames() {
        return names.all();
    }

    public int standOutCount() {
        return standOutCount;
    }

    /** The score to go by on this network; never AUTO. */
    public Score trusted() {
        return detection.favoursNabla() ? Score.NABLA : Score.NOVELTY;
    }

    public List<String> notes() {
        return Stream.concat(fit.notes().stream(), names.notes().stream()).collect(toList());
    }

    /** The score that a choice comes to on this network; never AUTO. */
    public Score resolve(Score chosen) {
        return chosen == Score.AUTO || novelty().isEmpty() ? trusted() : chosen;
    }

    public double score(Score score, int edge) {
        return score == Score.NABLA ? detection.nabla(edge) : detection.novelty(edge);
    }

    public boolean isFound(Score score, int edge) {
        return score == Score.NABLA ? detection.inDTop(edge) : conclusions.standsOut(edge);
    }

    public int foundCount(Score score) {
        return score == Score.NABLA ? fit.dTopCount() : standOutCount;
    }

    /** Whether the paper's score leads: it found something, or it is all that was asked for. */
    public boolean leadsWithNabla() {
        return detection.favoursNabla() && (detection.learnt().isEmpty() || fit.dTopCount() > 0);
    }

    /** The columns that this run fills. */
    public List<ScoreColumn> columns() {
        return Arrays.stream(ScoreColumn.values())
                .filter(column -> column.family() == ScoreColumn.Family.CONFLICTS
                        || (column.family() == ScoreColumn.Family.PROPOSALS ? detection.learnt() : novelty())
                                .isPresent())
                .collect(toList());
    }

    /** The edge's values in the {@link #columns}. Each is null where its column says nothing about the edge. */
    public Function<ScoreColumn, @Nullable Object> values(int edge) {
        boolean labelled = graph().labels().has(edge);
        Proposal proposal = detection.learnt().isPresent() ? conclusions.proposal(edge) : null;
        return column -> {
            switch (column) {
                case NABLA:
                    return detection.nabla(edge);
                case D_TOP:
                    return detection.inDTop(edge);
                case NOVELTY:
                    return detection.novelty(edge);
                case NOVELTY_Q:
                    // An unlabelled edge beside a labelled parallel one is no evidence of anything.
                    return labelled ? null : Double.valueOf(detection.isKnown(edge) ? 1 : conclusions.q(edge));
                case NEW_TYPE:
                    return number(Lead.Kind.CANDIDATE_TYPE, edge);
                case BLIND_SPOT:
                    return number(Lead.Kind.BLIND_SPOT, edge);
                case SUBTYPE:
                    return number(Lead.Kind.SUBTYPE, edge);
                case LABEL_DOUBT:
                    double doubt = detection.learnt().orElseThrow().doubts().of(edge);
                    return Double.isNaN(doubt) ? null : NoveltyScores.rounded(doubt);
                case LIKELY_TYPE:
                case LIKELY_TYPE_P:
                    return labelled ? null : likely(column, edge, requireNonNull(proposal));
                case PROPOSED_TYPE:
                    return nameOf(requireNonNull(proposal), edge);
                case PROPOSED_TYPE_P:
                    return requireNonNull(proposal).chance;
                default:
                    return requireNonNull(proposal).basis.word();
            }
        };
    }

    private @Nullable Integer number(Lead.Kind kind, int edge) {
        int number = detection.leads().number(kind, edge);
        return number == 0 ? null : number;
    }

    /** The proposal where that has a name, and else the likeliest known type, unless the theorem rules those out. */
    private @Nullable Object likely(ScoreColumn column, int edge, Proposal proposal) {
        if (proposal.type != Proposal.UNNAMED) {
            return column == ScoreColumn.LIKELY_TYPE ? typeNames().get(proposal.type) : proposal.chance;
        }
        return detection.isNewByTheorem(edge)
                ? null
                : column == ScoreColumn.LIKELY_TYPE
                        ? typeNames().get(detection.likelyType(edge))
                        : detection.likelyTypeChance(edge);
    }

    /** A new type without a name goes by the number of its card. */
    public String nameOf(Proposal proposal, int edge) {
        return proposal.type != Proposal.UNNAMED
                ? typeNames().get(proposal.type)
                : unnamed(detection.isNewByTheorem(edge) ? 0 : detection.candidateType(edge));
    }

    /** For 0, the edges that the paper's theorem finds new. */
    public static String unnamed(int candidateType) {
        return candidateType == 0
                ? Texts.of(Outcome.class, "newByTheorem")
                : Texts.of(Outcome.class, "unnamed", candidateType);
    }
}
