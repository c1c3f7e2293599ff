package org.nabla.analysis.cards;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.nabla.analysis.palette.Palette;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.answers.Answers;
import org.nabla.core.leads.Lead;
import org.nabla.core.leads.Leads;

/**
 * One colour for each type, in every view. The cards take the first colours and the known types the next, so no answer
 * changes those. A new name takes the colour of the card that holds most of its answers.
 */
public final class TypeColours {
    private final Map<String, Color> ofType = new LinkedHashMap<>();

    public TypeColours(Outcome outcome) {
        Leads leads = outcome.detection().leads();
        Answers answers = outcome.conclusions().answers();
        Set<Integer> lent = new HashSet<>();
        int next = leads.all().size();
        for (int type = 0; type < outcome.typeNames().size(); type++) {
            int own = type;
            int card = !answers.isNew(type)
                    ? -1
                    : Arrays.stream(answers.edges())
                            .filter(edge -> answers.of(edge) == own)
                            .mapToObj(leads::placeOf)
                            .filter(place -> place >= 0 && !lent.contains(place))
                            .collect(groupingBy(place -> place, TreeMap::new, counting()))
                            .entrySet()
                            .stream()
                            .max(Map.Entry.comparingByValue())
                            .map(Map.Entry::getKey)
                            .orElse(-1);
            lent.add(card);
            ofType.put(
                    outcome.typeNames().get(type),
                    card >= 0
                            ? ofCard(card)
                            : answers.isNew(type)
                                    ? Palette.type(Math.min(++next, Palette.typeColours() - type % 2))
                                    : ++next <= Palette.typeColours() - 2 ? Palette.type(next) : Palette.KNOWN);
        }
        leads.ofKind(Lead.Kind.CANDIDATE_TYPE)
                .forEach(lead -> ofType.putIfAbsent(Outcome.unnamed(lead.number()), ofCard(lead.number() - 1)));
        ofType.putIfAbsent(Outcome.unnamed(0), Palette.THEOREM);
    }

    /** By the card's place among all cards, from 0. */
    public static Color ofCard(int place) {
        return Palette.type(place + 1);
    }

    /** Grey for the rarest of very many known types. */
    public Color of(String type) {
        return ofType.getOrDefault(type, Palette.KNOWN);
    }

    Map<String, Integer> asNumbers() {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        ofType.forEach((type, colour) -> {
            if (!colour.equals(Palette.KNOWN)) {
                numbers.put(type, colour.getRGB());
            }
        });
        return numbers;
    }
}
