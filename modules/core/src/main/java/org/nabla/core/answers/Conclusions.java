package org.nabla.core.answers;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.BitSet;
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
import org.nabla.core.leads.Leads;
import org.nabla.core.math.Ranks;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.core.study.Evidence;
import org.nabla.core.study.Status;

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
    private final BitSet refuted = new BitSet();
    private final Leads leads;
    private final List<Draws> draws;
    /** For each part with an answer, the new names that were given in it. */
    private final Map<Integer, Set<Integer>> namesInPart = new HashMap<>();

    /** By label, for those labels under which some answer was new. */
    private final SortedMap<Integer, NewTypeModel> models = new TreeMap<>();

    Conclusions(LookUps lookUps, Answers answers, List<Draws> draws, Work work) {
        this.lookUps = lookUps;
        this.answers = answers;
        fit = lookUps.fit();
        leads = lookUps.leads();
        this.draws = List.copyOf(draws);
        IntStream.range(0, draws.size())
                .forEach(place -> refuted.set(place, draws.get(place).evidence.status() == Status.REFUTED));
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
                .filter(answers::isNamed)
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
        return draws(lead).evidence;
    }

    Draws draws(Lead lead) {
        return draws.get(leads.all().indexOf(lead));
    }

    /** The place of the edge's card, or a negative number for the rest of its type. */
    private int partOf(int edge) {
        int place = leads.placeOf(edge);
        return place >= 0 ? place : -2 - lookUps.labelOf(edge);
    }

    /** A part takes no name from elsewhere if nothing in it was looked up, or if its answers gave other new names. */
    private boolean admits(int part, int name) {
        Set<Integer> given = namesInPart.get(part);
        return given != null && (given.isEmpty() || given.contains(name));
    }

    /** A new type that was met by hand on a refuted card may still hold a part of it. */
    private boolean isRefuted(int edge) {
        int place = leads.placeOf(edge);
        return place >= 0
                && refuted.get(place)
                && namesInPart.getOrDefault(place, Set.of()).isEmpty();
    }

    /**
     * The fit's q-value, raised to the share of ordinary edges that look-ups have proved its card to hold; 1 on a
     * refuted card.
     */
    public double q(int edge) {
        int place = leads.placeOf(edge);
        return place < 0
                ? fit.q(edge)
                : Math.max(
                        fit.q(edge),
                        isRefuted(edge)
                                ? 1
                                : NoveltyScores.rounded(
                                        1 - draws.get(place).evidence.high()));
    }

    public boolean standsOut(int edge) {
        return q(edge) <= NoveltyScores.FALSE_DISCOVERY_RATE;
    }

    /** It needs a fit that has learnt something. */
    public Proposal proposal(int edge) {
        return answers.isNamed(edge) ? new Proposal(answers.of(edge), 1, Proposal.Basis.CHECK) : withoutOwnAnswer(edge);
    }

    private Proposal withoutOwnAnswer(int edge) {
        int label = lookUps.labelOf(edge);
        NewTypeModel model = models.isEmpty() ? null : models.get(label);
        int place = model == null ? -1 : model.around.placeOf(lookUps.linkOf(edge));
        int name = model == null || place < 0 || !admits(partOf(edge), model.name(place)) ? -1 : model.name(place);
        boolean ruledOut = isRefuted(edge);
        double fresh = model != null && name >= 0
                ? model.chance(place)
                : label >= 0 || ruledOut ? 0 : 1 - fit.knownChance(edge);
        double doubt =
                label < 0 ? Double.NaN : fit.learnt().orElseThrow().doubts().of(edge);
        double known = (1 - fresh) * (label < 0 ? fit.chanceAmongKnown(edge) : Double.isNaN(doubt) ? 1 : 1 - doubt);
        if (!ruledOut && name >= 0 && fresh > (label < 0 ? known : LEAST_CHANCE_OVER_A_LABEL)) {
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

    /** Whether a model that has seen no answer for this edge gives the one that it got. */
    public boolean wasForetold(int edge) {
        int label = lookUps.labelOf(edge);
        NewTypeModel model = models.get(label);
        int name = model == null ? -1 : model.foretold(lookUps.linkOf(edge));
        return answers.of(edge) == (name >= 0 ? name : label >= 0 ? label : fit.likelyType(edge));
    }

    /** The most useful edges to look up next, none of them {@code skipped}. With a lead, only its own random ones. */
    public List<NextCheck> nextChecks(int count, Set<Integer> skipped, @Nullable Lead only) {
        return new CheckOrder(lookUps, this, models, skipped).first(count, only);
    }
}
