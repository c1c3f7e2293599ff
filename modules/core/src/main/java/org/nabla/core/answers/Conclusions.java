package org.nabla.core.answers;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.detection.Detection;
import org.nabla.core.leads.Lead;
import org.nabla.core.math.Ranks;
import org.nabla.core.novelty.NoveltyScores;

/** What follows from a fit and the user's answers. It never changes. */
public final class Conclusions {
    /** One answer may be a slip of the pen, so a name spreads only from the second on. */
    private static final int FEWEST_TO_EXTEND = 2;

    /**
     * A little under a half: with few answers the model is cautious, and a missed edge costs more than a wrong lead.
     */
    private static final double LEAST_CHANCE_OVER_A_LABEL = 0.4;

    private final LookUps lookUps;
    private final Detection fit;
    private final Answers answers;
    private final List<Evidence> evidence;
    /** For each part with an answer, the new names that were given in it. */
    private final Map<Integer, Set<Integer>> namesInPart = new HashMap<>();

    /** By label, for those labels under which some answer was new. */
    private final SortedMap<Integer, NewTypeModel> models = new TreeMap<>();

    Conclusions(LookUps lookUps, Answers answers, Work work) {
        this.lookUps = lookUps;
        this.answers = answers;
        fit = lookUps.fit();
        List<Lead> leads = fit.leads().all();
        evidence = IntStream.range(0, leads.size())
                .mapToObj(place -> new Evidence(
                        leads.get(place).size(),
                        leads.get(place)::edge,
                        edge -> fit.leads().placeOf(edge) == place,
                        answers))
                .collect(toList());
        int[] told = Ranks.where(
                answers.edges(),
                edge -> answers.of(edge) >= 0
                        && lookUps.labelOf(edge) >= -1
                        && fit.learnt().isPresent());
        for (int edge : told) {
            Set<Integer> given = namesInPart.computeIfAbsent(partOf(edge), part -> new HashSet<>());
            if (answers.isNew(answers.of(edge))) {
                given.add(answers.of(edge));
            }
        }
        Set<Integer> names = Arrays.stream(told)
                .map(answers::of)
                .filter(answers::isNew)
                .boxed()
                .collect(groupingBy(type -> type, counting()))
                .entrySet()
                .stream()
                .filter(entry -> entry.getValue() >= FEWEST_TO_EXTEND)
                .map(Map.Entry::getKey)
                .collect(toSet());
        Arrays.stream(told)
                .filter(edge -> answers.isNew(answers.of(edge)))
                .map(lookUps::labelOf)
                .distinct()
                .forEach(label -> {
                    Neighbourhood around = lookUps.neighbourhood(label);
                    SortedMap<Integer, Integer> typeOfLink = new TreeMap<>();
                    Arrays.stream(told)
                            .filter(edge -> lookUps.labelOf(edge) == label && around.placeOf(lookUps.linkOf(edge)) >= 0)
                            .forEach(edge -> typeOfLink.merge(lookUps.linkOf(edge), answers.of(edge), Math::max));
                    if (!typeOfLink.isEmpty()) {
                        models.put(label, new NewTypeModel(around, lookUps.prior(), typeOfLink, answers, names, work));
                    }
                });
    }

    public Answers answers() {
        return answers;
    }

    public Evidence evidence(Lead lead) {
        return evidence.get(fit.leads().all().indexOf(lead));
    }

    /** The place of the edge's card, or a negative number for the rest of its type. */
    private int partOf(int edge) {
        int place = fit.leads().placeOf(edge);
        return place >= 0 ? place : -2 - lookUps.labelOf(edge);
    }

    /** A part takes no name from elsewhere if nothing in it was looked up, or if its answers gave other new names. */
    private boolean admits(int part, int name) {
        Set<Integer> given = namesInPart.get(part);
        return given != null && (given.isEmpty() || given.contains(name));
    }

    private boolean isRefuted(int edge) {
        int place = fit.leads().placeOf(edge);
        return place >= 0 && evidence.get(place).status() == Status.REFUTED;
    }

    /**
     * The fit's q-value, raised to the share of ordinary edges that look-ups have proved its card to hold; 1 on a
     * refuted card.
     */
    public double q(int edge) {
        int place = fit.leads().placeOf(edge);
        return place < 0
                ? fit.q(edge)
                : Math.max(
                        fit.q(edge),
                        isRefuted(edge)
                                ? 1
                                : NoveltyScores.rounded(
                                        1 - evidence.get(place).newShare().high()));
    }

    public boolean standsOut(int edge) {
        return q(edge) <= NoveltyScores.FALSE_DISCOVERY_RATE;
    }

    /** It needs a fit that has learnt something. */
    public Proposal proposal(int edge) {
        int answer = answers.of(edge);
        return answer >= 0 ? new Proposal(answer, 1, Proposal.Basis.CHECK) : withoutOwnAnswer(edge);
    }

    private Proposal withoutOwnAnswer(int edge) {
        int label = lookUps.labelOf(edge);
        NewTypeModel model = models.isEmpty() ? null : models.get(label);
        int place = model == null ? -1 : model.around.placeOf(lookUps.linkOf(edge));
        int name = model == null || place < 0 || !admits(partOf(edge), model.name(place)) ? -1 : model.name(place);
        boolean refuted = isRefuted(edge);
        double fresh = model != null && name >= 0
                ? model.chance(place)
                : label >= 0 || refuted ? 0 : 1 - fit.knownChance(edge);
        double doubt =
                label < 0 ? Double.NaN : fit.learnt().orElseThrow().doubts().of(edge);
        double known = (1 - fresh) * (label < 0 ? fit.chanceAmongKnown(edge) : Double.isNaN(doubt) ? 1 : 1 - doubt);
        if (!refuted && name >= 0 && fresh > (label < 0 ? known : LEAST_CHANCE_OVER_A_LABEL)) {
            return new Proposal(name, fresh, Proposal.Basis.MODEL);
        }
        if (fit.isNewByTheorem(edge)) {
            return new Proposal(Proposal.UNNAMED, 1, Proposal.Basis.MODEL);
        }
        if (standsOut(edge) && name < 0) {
            return new Proposal(Proposal.UNNAMED, 1 - fit.knownChance(edge), Proposal.Basis.MODEL);
        }
        return label >= 0
                ? new Proposal(label, known, Proposal.Basis.LABEL)
                : new Proposal(fit.likelyType(edge), known, Proposal.Basis.MODEL);
    }

    /** The edges that were answered in the random order of their card, or of the unlabelled edges on no card. */
    public int[] randomLookUps() {
        return IntStream.concat(
                        fit.leads().all().stream()
                                .flatMapToInt(lead -> Arrays.stream(lead.firstEdges(
                                        evidence(lead).newShare().checked()))),
                        answers.edges().length == 0
                                ? IntStream.empty()
                                : Arrays.stream(lookUps.remainder(-1).random).takeWhile(answers::has))
                .filter(edge -> answers.of(edge) >= 0)
                .toArray();
    }

    /** Whether the proposal for an answered edge would have been right without that answer. */
    public boolean wasForetold(int edge) {
        int label = lookUps.labelOf(edge);
        int answer = answers.of(edge);
        NewTypeModel model = models.get(label);
        if (model != null && !model.foretold(lookUps.linkOf(edge))) {
            return false;
        }
        return answer
                == (answers.isNew(answer) ? withoutOwnAnswer(edge).type : label >= 0 ? label : fit.likelyType(edge));
    }

    /** The most useful edges to look up next, none of them {@code skipped}. With a lead, only its own random ones. */
    public List<NextCheck> nextChecks(int count, Set<Integer> skipped, @Nullable Lead only) {
        return new CheckOrder(lookUps, this, models, skipped).first(count, only);
    }
}
