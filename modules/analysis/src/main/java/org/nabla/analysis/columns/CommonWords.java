package org.nabla.analysis.columns;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nabla.core.graph.Attribute;
import org.nabla.core.math.Sampling;
import org.nabla.io.network.Cells;
import org.nabla.io.text.TypeValues;

/** Reads a column of names or sentences as the words that many of them share. */
final class CommonWords {
    private static final int MOST_WORDS = 20;
    private static final int SAMPLE = 20_000;
    private static final int FEWEST_TEXTS = 10;

    /** A word has to be in this share of the texts, and to be missing from as many. */
    private static final double LEAST_SHARE = 0.02;

    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{N}])\\p{L}{3,}+(?!\\p{N})");
    private static final Set<String> FUNCTION_WORDS =
            Set.of(("the and for that with from was were are this these those which its has have had been but also "
                            + "than into their who his her")
                    .split(" ", -1));

    private CommonWords() {}

    /** Empty if the texts have no word in common, as with ids. */
    static Optional<Attribute> of(String title, boolean ofNodes, Cells cells) {
        int[] sample = Sampling.spread(cells.ofRows(), SAMPLE);
        Map<String, Long> counts = Arrays.stream(sample)
                .boxed()
                .flatMap(cell -> words(cells.distinct().get(cell)))
                .collect(groupingBy(word -> word, TreeMap::new, counting()));
        double fewest = Math.max(FEWEST_TEXTS, LEAST_SHARE * sample.length);
        Set<String> common = counts.entrySet().stream()
                .filter(entry -> Math.min(entry.getValue(), sample.length - entry.getValue()) >= fewest)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_WORDS)
                .map(Map.Entry::getKey)
                .collect(toSet());
        return common.isEmpty()
                ? Optional.empty()
                : Optional.of(Attribute.ofNames(
                                title,
                                ofNodes,
                                cells.distinct().stream()
                                        .map(cell -> words(cell)
                                                .filter(common::contains)
                                                .collect(toList()))
                                        .collect(toList()),
                                cells.ofRows())
                        .asWords());
    }

    private static Stream<String> words(Object cell) {
        return WORD.matcher(TypeValues.text(cell).toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .filter(word -> !FUNCTION_WORDS.contains(word))
                .distinct();
    }
}
