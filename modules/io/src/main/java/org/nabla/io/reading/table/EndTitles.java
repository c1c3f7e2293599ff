package org.nabla.io.reading.table;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.math.Indices;
import org.nabla.io.text.WordLists;

/** Finds pairs of titles that could name the two ends of an edge: alike but for one word, as in from_id and to_id. */
public final class EndTitles {

    private static final List<String> ROLES = WordLists.of("endRoles");
    private static final List<String> MARKS = WordLists.of("endMarks");
    private static final int SHORTEST_STEM = 2;
    private static final int MOST_TITLES = 300;
    private static final Pattern BREAK =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Pattern GLUED =
            Pattern.compile("(source|target|from|to|src|dst|start|end)(id|node|name|label|nodeid)|(node|vertex|gene|"
                    + "protein|interactor|actor|entity|id|uniprot|symbol)([ab])");
    private static final Pattern NODE_WORD = Pattern.compile(
            "(node|vertex|gene|protein|interactor|actor|entity|id|name|label|symbol|genesymbol|participant|"
                    + "item|index)*");

    /** Two columns, with what their titles have in common. */
    static final class Pair {
        final int source;
        final int target;
        final String stem;

        Pair(int source, int target, String stem) {
            this.source = source;
            this.target = target;
            this.stem = stem;
        }

        /** Whether the titles say no more than that these are nodes. */
        boolean isPlain() {
            return NODE_WORD.matcher(stem).matches();
        }

        boolean holdsNames() {
            return stem.matches(".*(name|label|symbol)");
        }
    }

    private EndTitles() {}

    /** In lower case, with letters and digits only. */
    public static String word(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    private static List<String> words(String title) {
        // Neo4j and Gremlin add an id space or a value type: ":START_ID(Person)".
        return BREAK.splitAsStream(title.replaceFirst("(?<=_ID)\\(.*\\)$", ""))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .flatMap(word -> {
                    Matcher glued = GLUED.matcher(word);
                    return glued.matches()
                            ? IntStream.rangeClosed(1, glued.groupCount())
                                    .mapToObj(glued::group)
                                    .filter(Objects::nonNull)
                            : Stream.of(word);
                })
                .collect(toList());
    }

    /** The places of the likeliest titles of a source and a target; empty if there are none. */
    public static List<Integer> plainest(List<String> titles) {
        return pairs(titles).stream()
                .filter(Pair::isPlain)
                .min(Comparator.comparing(Pair::holdsNames))
                .map(pair -> List.of(pair.source, pair.target))
                .orElse(List.of());
    }

    /** The leftmost first. */
    static List<Pair> pairs(List<String> titles) {
        List<List<String>> all =
                titles.stream().limit(MOST_TITLES).map(EndTitles::words).collect(toList());
        List<Pair> pairs = new ArrayList<>();
        for (int source = 0; source < all.size(); source++) {
            for (int target = 0; target < all.size(); target++) {
                String stem = stem(all.get(source), all.get(target));
                // Knowledge graphs lead from head to tail, and graph theory from tail to head. Each puts its source
                // first.
                if (stem != null) {
                    boolean turned = target < source && all.get(source).contains("head");
                    pairs.add(turned ? new Pair(target, source, stem) : new Pair(source, target, stem));
                }
            }
        }
        return pairs;
    }

    private static @Nullable String stem(List<String> one, List<String> other) {
        int[] differing = one.size() == other.size()
                ? Indices.where(one.size(), i -> !one.get(i).equals(other.get(i)))
                : new int[0];
        if (differing.length != 1) {
            return null;
        }
        String roles = one.get(differing[0]) + ":" + other.get(differing[0]);
        String stem = IntStream.range(0, one.size())
                .filter(i -> i != differing[0])
                .mapToObj(one::get)
                .collect(joining());
        return ROLES.contains(roles)
                        || (MARKS.contains(roles)
                                && stem.length() >= SHORTEST_STEM
                                && Character.isLetter(stem.charAt(0)))
                ? stem
                : null;
    }
}
