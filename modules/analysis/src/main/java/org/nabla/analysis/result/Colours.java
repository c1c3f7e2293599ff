package org.nabla.analysis.result;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.analysis.Palette;
import org.nabla.core.answers.Answers;
import org.nabla.core.leads.Lead;
import org.nabla.core.leads.Leads;
import org.nabla.core.math.Indices;

/**
 * One colour for each type and card, in every view. The study keeps them, so no later run changes one. A new name
 * takes the colour of the first card on which it is most of the answers.
 */
public final class Colours {
    /** Known types leave this many colours for new ones. */
    private static final int SPARE = 2;

    final Map<String, Integer> numbers = new LinkedHashMap<>();

    private final Map<String, Color> ofType = new LinkedHashMap<>();

    Colours(Map<String, Integer> kept, Leads leads, List<String> types, Answers answers) {
        Stream.concat(leads.all().stream().map(Colours::key), types.stream().map(Colours::key))
                .filter(kept::containsKey)
                .forEach(key -> numbers.put(key, kept.getOrDefault(key, 0)));
        leads.all().forEach(lead -> numbers.putIfAbsent(key(lead), free()));
        for (int type = 0; type < types.size(); type++) {
            int own = type;
            if (answers.isNew(type)) {
                numbers.putIfAbsent(
                        key(types.get(type)),
                        IntStream.range(0, leads.all().size())
                                .filter(place -> prevails(own, place, leads, answers))
                                .map(place ->
                                        numbers.getOrDefault(key(leads.all().get(place)), 0))
                                .filter(number -> types.stream()
                                        .noneMatch(other -> numbers.getOrDefault(key(other), 0) == number))
                                .findFirst()
                                .orElseGet(this::free));
            } else if (free() <= Palette.typeColours() - SPARE) {
                numbers.putIfAbsent(key(types.get(type)), free());
            }
        }
        types.stream()
                .filter(type -> numbers.containsKey(key(type)))
                .forEach(type -> ofType.put(type, Palette.type(numbers.getOrDefault(key(type), 0))));
        ofType.putIfAbsent(Result.unnamed(), Palette.THEOREM);
    }

    private static String key(Lead lead) {
        return lead.kind().name().toLowerCase(Locale.ROOT) + " " + lead.number();
    }

    private static String key(String type) {
        return "type " + type;
    }

    private int free() {
        return IntStream.iterate(1, number -> number + 1)
                .filter(number -> !numbers.containsValue(number))
                .findFirst()
                .orElseThrow();
    }

    private static boolean prevails(int type, int card, Leads leads, Answers answers) {
        int[] told = Indices.where(answers.edges(), edge -> leads.placeOf(edge) == card && answers.isNamed(edge));
        int votes = Indices.count(told, edge -> answers.of(edge) == type);
        return votes > 0 && 2 * votes >= told.length;
    }

    public Color of(Lead card) {
        return Palette.type(numbers.getOrDefault(key(card), 0));
    }

    /** Grey for the rarest of very many known types. */
    public Color of(String type) {
        return ofType.getOrDefault(type, Palette.KNOWN);
    }

    /** For each type with a colour of its own, that colour as a number. */
    public Map<String, Integer> ofTypes() {
        Map<String, Integer> colours = new LinkedHashMap<>();
        ofType.forEach((type, colour) -> colours.put(type, colour.getRGB()));
        return colours;
    }
}
