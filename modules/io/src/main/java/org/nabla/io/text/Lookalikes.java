package org.nabla.io.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds names that differ only by letter case, punctuation or letter width, and so were probably meant to be one. */
public final class Lookalikes {
    private static final int MOST_SETS = 3;

    private Lookalikes() {}

    /** The first few sets of such names. */
    public static List<List<String>> among(List<String> names) {
        Map<String, String> first = new HashMap<>(2 * names.size());
        Map<String, List<String>> sets = new LinkedHashMap<>();
        for (String name : names) {
            String plain = plain(name);
            String earlier = plain.isEmpty() ? null : first.putIfAbsent(plain, name);
            if (earlier != null && (sets.size() < MOST_SETS || sets.containsKey(plain))) {
                sets.computeIfAbsent(plain, unseen -> new ArrayList<>(List.of(earlier)))
                        .add(name);
            }
        }
        return List.copyOf(sets.values());
    }

    /** A sign at either end counts, as in -1 and CD4+, and so does what parts two numbers, as in 1.12 and 11.2. */
    public static String plain(String name) {
        String text = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        StringBuilder kept = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            boolean outer = i == 0 || i == text.length() - 1;
            if (Character.isLetterOrDigit(letter)
                    || Character.isSurrogate(letter)
                    || "+<>|*'".indexOf(letter) >= 0
                    || (outer && letter == '-')) {
                kept.append(letter);
            } else if (!outer && Character.isDigit(text.charAt(i - 1)) && Character.isDigit(text.charAt(i + 1))) {
                kept.append('.');
            }
        }
        return kept.toString();
    }
}
