package org.nabla.analysis.run;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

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
import org.nabla.core.Work;
import org.nabla.core.answers.CardOrder;
import org.nabla.core.answers.NextCheck;
import org.nabla.core.answers.Proposal;
import org.nabla.core.answers.Questions;
import org.nabla.core.answers.Typing;
import org.nabla.core.detection.Detection;
import org.nabla.core.leads.Lead;
import org.nabla.core.leads.Leads;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.core.study.Answer;
import org.nabla.core.study.Claim;
import org.nabla.core.study.Evidence;
import org.nabla.core.study.FrozenCard;
import org.nabla.core.study.Status;
import org.nabla.io.network.CheckedTypes;
import org.nabla.io.network.Network;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;

/**
 * A {@link Fit} given a study. Columns, cards, colours and the report are all made from it, and it never
 * changes.
 */
public final class Outcome {
    private static final int MOST_CONTRADICTIONS = 3;

    private final Fit fit;
    private final Detection detection;
    private final Deck deck;
    private final OpenStudy study;
    private final CheckedTypes checked;
    private final TypeNames names;
    private final Typing typing;
    private final int standOutCount;
    private final Colours colours;
    /** For each card of the user's own, by its number, its edges. */
    private final SortedMap<Integer, BitSet> own = new TreeMap<>();

    Outcome(Fit fit, Deck deck, OpenStudy given, Work work) {
        this.fit = fit;
        this.deck = deck;
        detection = fit.detection();
        checked = given.checked();
        names = new TypeNames(fit.graph(), given);
        typing = fit.typist().given(names.answers, work);
        OpenStudy drawn = AutomaticCards.addTo(deck.freezingDrawn(given), fit, names, typing);
        colours = new Colours(drawn.study().colours, leads(), names.all, names.answers);
        study = colours.numbers.equals(drawn.study().colours)
                ? drawn
                : drawn.with(changed -> changed.coloured(colours.numbers));
        standOutCount = detection.edges(typing::standsOut).length;
        leads().ofKind(Lead.Kind.OWN)
                .forEach(card -> card.edges().forEach(own.computeIfAbsent(card.number(), number -> new BitSet())::set));
    }

    /** Fits the network, and takes the answers in its own column. */
    public static Outcome of(Network data, DetectionSettings settings, Work work) {
        Fit fit = new Fit(data, settings, work.part(0, 0.97));
        return fit.given(fit.withoutStudy(List.of()).withColumn(false), work.part(0.97, 1));
    }

    /** The most useful edges to look up next, none of them {@code skipped}. */
    public List<NextCheck> questions(int count, Set<Integer> skipped) {
        Optional<Evidence> rest = rest();
        Stream<CardOrder> automatic = study.proof().cards().stream()
                .filter(card -> (card.card.kind.equals(FrozenCard.NAMED)
                                && !card.card.ended
                                && names.found.contains(card.claim.name))
                        || rest.equals(Optional.of(card)))
                .map(card -> new CardOrder(
                        card.card.kind,
                        card.card.number,
                        card.claim.name,
                        Deck.rows(card.card, study).toArray()));
        Stream<CardOrder> shown = leads().all().stream()
                .filter(lead -> lead.kind() == Lead.Kind.OWN
                        || evidence(lead)
                                .filter(card -> card.status() == Status.REFUTED)
                                .isEmpty())
                .map(Outcome::order);
        // The log keeps the order in which they were asked.
        int[] waiting = study.study().log.entries().stream()
                .mapToInt(entry -> entry.edge)
                .distinct()
                .filter(edge -> study.answer(edge).isWanted())
                .map(study::row)
                .filter(row -> row >= 0)
                .toArray();
        return Questions.next(typing, Stream.concat(shown, automatic).collect(toList()), waiting, skipped, count);
    }

    /** The next random edges of one card. */
    public List<NextCheck> questions(int count, Set<Integer> skipped, Lead card) {
        return Questions.drawn(typing, order(card), skipped, count);
    }

    private static CardOrder order(Lead lead) {
        return new CardOrder(lead.kind().name(), lead.number(), "", lead.edges().toArray());
    }

    /** The draws from the edges that no new type has spread to, as long as they have met no further type. */
    public Optional<Evidence> rest() {
        return AutomaticCards.rest(study);
    }

    /** The same fit after a step of the study. */
    public Outcome with(OpenStudy changed, Work work) {
        return Deck.outlasts(study.study(), changed.study())
                ? new Outcome(fit, deck, changed, work)
                : fit.given(changed, work);
    }

    /** With a card of these edges. Only the {@code testedName} counts, if there is one. */
    public Outcome withOwnCard(String rule, String testedName, int[] edges, Work work) {
        if (edges.length == 0) {
            throw unusable("Outcome.emptyCard", Words.quote(rule));
        }
        return with(
                study.freezing(
                        Lead.Kind.OWN.name(),
                        new Claim(rule, "", testedName, study.vocabulary().known()),
                        edges),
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
        return deck.leads;
    }

    /** Empty for a lead of which no edge has been asked about. */
    public Optional<Evidence> evidence(Lead lead) {
        return study.proof().card(lead.kind().name(), lead.number());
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
        return names.found;
    }

    /** The edges that have this new name, by their answer or by the model. */
    public int[] edgesOf(String name) {
        return typing.edgesOf(names.all.indexOf(name));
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

    public Typing typing() {
        return typing;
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
                        notesOnAnswers().stream(),
                        fit.notes().stream(),
                        settings().renames().keySet().stream()
                                .filter(old -> !graph().types().isRecorded(old) && !given.contains(old))
                                .limit(1)
                                .map(old -> say("Outcome.unusedRename", Words.quote(old))))
                .flatMap(part -> part)
                .collect(toList());
    }

    public List<String> notesOnAnswers() {
        return Stream.concat(study.warnings().stream(), contradictions().stream())
                .collect(toList());
    }

    /**
     * Whether the edge's label is at odds with its answer. A new name under a label that was there before only refines
     * it.
     */
    public boolean contradictsItsLabel(int row) {
        Answer answer = study.answer(study.edge(row));
        return graph().labels().has(row)
                && answer.isTold()
                && !answer.name.isEmpty()
                && !graph().types().of(row).contains(answer.name)
                && (answer.kind == Answer.Kind.KNOWN || !study.keepsItsType(row));
    }

    private Optional<String> contradictions() {
        List<String> edges = checked.all().keySet().stream()
                .filter(this::contradictsItsLabel)
                .map(row -> say(
                        "Outcome.contradiction",
                        data().edgeName(row),
                        Words.quote(graph().labels().text(row)),
                        Words.quote(checked.of(row))))
                .collect(toList());
        return edges.isEmpty()
                ? Optional.empty()
                : Optional.of(say(
                        "Outcome.contradictions",
                        Words.edges(edges.size()),
                        edges.stream().limit(MOST_CONTRADICTIONS).collect(joining("; "))));
    }

    /** The score that a choice comes to on this network; never AUTO. */
    public Score resolve(Score chosen) {
        return chosen == Score.AUTO || novelty().isEmpty() ? trusted() : chosen;
    }

    public double score(Score score, int edge) {
        return score == Score.NABLA ? detection.nabla(edge) : detection.novelty(edge);
    }

    public boolean isFound(Score score, int edge) {
        return score == Score.NABLA ? detection.inDTop(edge) : typing.standsOut(edge);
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
                return detection.learnt().isPresent();
            case TYPES:
                return false;
            default:
                return novelty().isPresent();
        }
    }

    /** The edge's values in the {@link #columns}. Each is null where its column says nothing about the edge. */
    public Function<ScoreColumn, @Nullable Object> values(int edge) {
        boolean labelled = graph().labels().has(edge);
        Proposal proposal = detection.learnt().isPresent() ? typing.proposal(edge) : null;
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
                    return labelled ? null : Double.valueOf(detection.isKnown(edge) ? 1 : typing.q(edge));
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
                case PROPOSED_TYPE:
                    return nameOf(requireNonNull(proposal));
                case PROPOSED_TYPE_P:
                    return requireNonNull(proposal).chance;
                default:
                    String basis = requireNonNull(proposal).basis.word();
                    return graph().types().isTurned(edge) ? say("Outcome.turned", basis) : basis;
            }
        };
    }

    private @Nullable Integer number(Lead.Kind kind, int edge) {
        int number = leads().number(kind, edge);
        return number == 0 ? null : number;
    }

    /** The name of the proposed type. */
    public String nameOf(Proposal proposal) {
        return proposal.type == Proposal.UNNAMED ? unnamed() : typeNames().get(proposal.type);
    }

    /** What proposed_type says of an edge that is probably of a type which no answer has named. */
    public static String unnamed() {
        return say("Outcome.unnamed");
    }
}
