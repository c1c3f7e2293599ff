package org.nabla.analysis.cards;

import java.awt.Color;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.nabla.analysis.palette.Palette;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.answers.Answers;
import org.nabla.core.leads.Lead;
import org.nabla.core.leads.Leads;
import org.nabla.core.math.Ranks;

/**
 * One colour for each type, in every view. The cards take the first colours and the known types the next, so no answer
 * changes those. A new name takes the colour of the first card on which it is most of the answers.
 */
public final class TypeColours {
    private final Map<String, Color> ofType = new LinkedHashMap<>();

    public TypeColours(Outcome outcome) {
        Leads leads = outcome.leads();
        Answers answers = outcome.conclusions().answers();
        Set<Integer> lent = new HashSet<>();
        int next = leads.all().size();
        for (int type = 0; type < outcome.typeNames().size(); type++) {
            int own = type;
            int card = IntStream.range(0, answers.isNew(type) ? leads.all().size() : 0)
                    .filter(place -> !lent.contains(place) && prevails(own, place, leads, answers))
                    .findFirst()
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
                .forEach(lead -> ofType.putIfAbsent(
                        Outcome.unnamed(lead.number()), ofCard(leads.all().indexOf(lead))));
        ofType.putIfAbsent(Outcome.unnamed(0), Palette.THEOREM);
    }

    private static boolean prevails(int type, int card, Leads leads, Answers answers) {
        int[] told = Ranks.where(answers.edges(), edge -> leads.placeOf(edge) == card && answers.isNamed(edge));
        int votes = Ranks.where(told, edge -> answers.of(edge) == type).length;
        return votes > 0 && 2 * votes >= told.length;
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
