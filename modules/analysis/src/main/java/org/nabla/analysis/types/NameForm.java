package org.nabla.analysis.types;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tartarus.snowball.ext.englishStemmer;

/** An English name without its tense, number and helper words. Stems are those of Porter's Snowball stemmer. */
final class NameForm {
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[\\s_]+|(?<=\\p{L})-(?=\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern BE = Pattern.compile("is|are|was|were|be|been|being");
    private static final Pattern HAVE = Pattern.compile("has|have|had|having");
    private static final Pattern HELPER = Pattern.compile("a|an|the|do|does|did|will");
    private static final Pattern DIRECTION = Pattern.compile("of|by|to|from|in|at|for|with|be|has");

    /** The same for all forms of a name, and for its passive with "by". */
    final String key;

    final boolean passive;

    /** The words that are left without those that give a direction, so the same for "part of" and "has part". */
    final String content;

    NameForm(String name) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .collect(toList());
        int last = words.size() - 1;
        passive = last > 0 && words.get(last).equals("by") && isParticiple(words.get(last - 1));
        List<String> kept = new ArrayList<>();
        for (int i = 0; i <= (passive ? last - 1 : last); i++) {
            String word = words.get(i);
            boolean beforeParticiple = i < last && isParticiple(words.get(i + 1));
            if (i < last && BE.matcher(word).matches()) {
                // "was killed" is not "killed", whereas "is located in" is "located in".
                if (beforeParticiple && i + 1 == last) {
                    kept.add("be");
                }
            } else if (HAVE.matcher(word).matches()) {
                if (!beforeParticiple) {
                    kept.add("has");
                }
            } else if (i == last || !HELPER.matcher(word).matches()) {
                kept.add(uninflected(word));
            }
        }
        key = String.join(" ", kept);
        content = kept.stream().filter(DIRECTION.asMatchPredicate().negate()).collect(joining(" "));
    }

    private static boolean isParticiple(String word) {
        return word.matches("..+(ed|en)");
    }

    /**
     * The stemmer would also make "employer" one with "employs", so what it cuts off is put back, but for an
     * inflection.
     */
    private static String uninflected(String word) {
        englishStemmer stemmer = new englishStemmer();
        stemmer.setCurrent(word);
        stemmer.stem();
        String stem = stemmer.getCurrent();
        String ending = word.substring(Math.min(stem.length(), word.length()));
        return stem + ending.replaceFirst("(^.)?(ing|ed)$|e?s$|[de]$", "");
    }
}
