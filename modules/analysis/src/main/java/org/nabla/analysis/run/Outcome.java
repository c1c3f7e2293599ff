package org.nabla.analysis.run;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.answers.Answers;
import org.nabla.core.answers.Conclusions;
import org.nabla.core.answers.Draws;
import org.nabla.core.answers.Proposal;
import org.nabla.core.detection.Detection;
import org.nabla.core.leads.Lead;
import org.nabla.core.leads.Leads;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.core.study.Claim;
import org.nabla.core.study.DrawOrder;
import org.nabla.core.study.Evidence;
import org.nabla.core.study.FrozenCard;
import org.nabla.core.study.ShareBounds;
import org.nabla.core.study.Study;
import org.nabla.io.network.CheckedTypes;
import org.nabla.io.network.Network;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;

/**
 * A {@link Fit} given a study. Columns, cards, colours and the report are all made from it, and it never
 * changes.
 */
public final class Outcome {
    private final Fit fit;
    private final Detection detection;
    private final Deck deck;
    private final OpenStudy study;
    private final CheckedTypes checked;
    private final TypeNames names;
    private final Conclusions conclusions;
    private final int standOutCount;
    private final Colours colours;
    /** For each card of the user's own, by its number, its edges. */
    private final SortedMap<Integer, BitSet> own = new TreeMap<>();

    Outcome(Fit fit, Deck deck, OpenStudy given, Work work) {
        this.fit = fit;
        this.deck = deck;
        OpenStudy drawn = deck.freezingDrawn(given);
        checked = drawn.checked();
        names = new TypeNames(fit.graph(), drawn);
        detection = fit.detection();
        conclusions = deck.lookUps.given(
                names.answers,
                leads().all().stream().map(lead -> draws(lead, drawn)).collect(toList()),
                work);
        colours = new Colours(drawn.study().colours, leads(), names.all, conclusions);
        study = colours.numbers.equals(drawn.study().colours)
                ? drawn
                : drawn.with(changed -> changed.coloured(colours.numbers));
        standOutCount = detection.edges(edge -> detection.standsOut(edge) && conclusions.standsOut(edge)).length;
        leads().ofKind(Lead.Kind.OWN)
                .forEach(card -> card.edges().forEach(own.computeIfAbsent(card.number(), number -> new BitSet())::set));
    }

    /** Fits the network, and takes the answers in its own column. */
    public static Outcome of(Network data, DetectionSettings settings, Work work) {
        Fit fit = new Fit(data, settings, work.part(0, 0.97));
        return fit.given(fit.open(Study.EMPTY, List.of()).withColumn(false), work.part(0.97, 1));
    }

    private static Draws draws(Lead lead, OpenStudy study) {
        Optional<FrozenCard> frozen = study.study().card(lead.kind().name(), lead.number());
        Evidence evidence =
                frozen.map(card -> study.evidence(card, ShareBounds.ERROR)).orElseGet(() -> new Evidence(lead.size()));
        return new Draws(
                evidence,
                evidence.draws().stream()
                        .filter(draw -> draw.answer.isWanted())
                        .mapToInt(draw -> study.row(draw.edge))
                        .filter(row -> row >= 0)
                        .toArray(),
                frozen.filter(card -> card.claim.rule.equals(CardRule.ALL)).isPresent());
    }

    /** The same fit after a step of the study. */
    public Outcome with(OpenStudy changed, Work work) {
        return changed.study().cards.equals(study.study().cards)
                ? new Outcome(fit, deck, changed, work)
                : fit.given(changed, work);
    }

    /** With a card of these edges, in an order that no earlier card had. Only the {@code testedName} counts, if any. */
    public Outcome withOwnCard(String rule, String testedName, int[] edges, Work work) {
        if (edges.length == 0) {
            throw new UnusableInputException(Texts.of(Outcome.class, "emptyCard", Words.quote(rule)));
        }
        String kind = Lead.Kind.OWN.name();
        String seed = detection.seed() + "-own-"
                + (1
                        + study.study().cards.stream()
                                .filter(card -> card.kind.equals(kind))
                                .count());
        return with(
                study.freezing(
                        kind,
                        study.study().freeNumber(kind),
                        new Claim(rule, "", testedName, graph().known()),
                        seed,
                        ShareBounds.JEFFREYS,
                        DrawOrder.of(edges, study::identity, seed)),
                work);
    }

    public Colours colours() {
        return colours;
    }

    public OpenStudy study() {
        return study;
    }

    /** The cards: those that the study keeps, and the new leads beside them. */
    public Leads leads() {
        return deck.lookUps.leads();
    }

    /** Empty for a lead of which no edge has been asked about. */
    public Optional<FrozenCard> frozen(Lead lead) {
        return study.study().card(lead.kind().name(), lead.number());
    }

    /** The numbers of the user's own cards that hold the edge. */
    public List<String> ownCards(int edge) {
        return own.entrySet().stream()
                .filter(card -> card.getValue().get(edge))
                .map(card -> card.getKey().toString())
                .collect(toList());
    }

    /** The names that count as new types, the commonest first. */
    public List<String> newNames() {
        return names.all.subList(graph().labels().names().size(), names.all.size());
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
        return names.all;
    }

    public int standOutCount() {
        return standOutCount;
    }

    /** The score to go by on this network; never AUTO. */
    public Score trusted() {
        return detection.favoursNabla() ? Score.NABLA : Score.NOVELTY;
    }

    public List<String> notes() {
        Set<String> given =
                study.study().log.entries().stream().map(entry -> entry.text).collect(toSet());
        return Stream.of(
                        fit.notes().stream(),
                        settings().renames().keySet().stream()
                                .filter(old -> !graph().types().isRecorded(old) && !given.contains(old))
                                .limit(1)
                                .map(old -> Texts.of(Outcome.class, "unusedRename", Words.quote(old))),
                        study.warnings().stream())
                .flatMap(part -> part)
                .collect(toList());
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
                .filter(column -> fills(column.family()))
                .collect(toList());
    }

    private boolean fills(ScoreColumn.Family family) {
        switch (family) {
            case CONFLICTS:
                return true;
            case OWN:
                return !own.isEmpty();
            case PROPOSALS:
                return detection.learnt().isPresent();
            case TYPES:
                return novelty().isPresent()
                        || (detection.learnt().isPresent()
                                && !leads().ofKind(Lead.Kind.CANDIDATE_TYPE).isEmpty());
            default:
                return novelty().isPresent();
        }
    }

    /** The edge's values in the {@link #columns}. Each is null where its column says nothing about the edge. */
    public Function<ScoreColumn, @Nullable Object> values(int edge) {
        boolean labelled = graph().labels().has(edge);
        Proposal proposal = detection.learnt().isPresent() ? conclusions.proposal(edge) : null;
        // A name that was given only once is no type yet, but it is the user's word on this edge.
        boolean lone = conclusions.answers().has(edge) && conclusions.answers().of(edge) == Answers.LONE_NAME;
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
                case OWN_CARD:
                    return ownCards(edge).isEmpty() ? null : String.join("; ", ownCards(edge));
                case LABEL_DOUBT:
                    double doubt = detection.learnt().orElseThrow().doubts().of(edge);
                    return Double.isNaN(doubt) ? null : NoveltyScores.rounded(doubt);
                case LIKELY_TYPE:
                case LIKELY_TYPE_P:
                    return labelled ? null : likely(column, edge, requireNonNull(proposal));
                case PROPOSED_TYPE:
                    return lone ? checked.of(edge) : nameOf(requireNonNull(proposal), edge);
                case PROPOSED_TYPE_P:
                    return lone ? 1 : requireNonNull(proposal).chance;
                default:
                    return (lone ? Proposal.Basis.CHECK : requireNonNull(proposal).basis).word();
            }
        };
    }

    private @Nullable Integer number(Lead.Kind kind, int edge) {
        int number = leads().number(kind, edge);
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
        if (proposal.type != Proposal.UNNAMED) {
            return typeNames().get(proposal.type);
        }
        int card = detection.isNewByTheorem(edge) ? 0 : leads().number(Lead.Kind.CANDIDATE_TYPE, edge);
        return card > 0 || detection.isNewByTheorem(edge) ? unnamed(card) : Texts.of(Outcome.class, "unnamedOffCards");
    }

    /** For 0, the edges that the paper's theorem finds new. */
    public static String unnamed(int candidateType) {
        return candidateType == 0
                ? Texts.of(Outcome.class, "newByTheorem")
                : Texts.of(Outcome.class, "unnamed", candidateType);
    }
}
