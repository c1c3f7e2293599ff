package org.nabla.io.reading.draft;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nabla.core.math.Indices;
import org.nabla.io.network.DataColumn;
import org.nabla.io.text.Lookalikes;
import org.nabla.io.text.Numbers;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/** Finds node names and weights that were probably not meant as they are written, and words a warning for each. */
final class LikelySlips {
    private static final int MOST_QUOTED = 3;
    private static final Pattern DATE = Pattern.compile(
            "\\d\\d?[-. ]+(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(-\\d+)?|(Feb|Mar|Apr|Sep|Oct|"
                    + "Nov|Dec)-\\d\\d|\\d{4}-\\d\\d-\\d\\d( 00:00:00)?|\\d\\d?/\\d\\d?/\\d{4}");

    private LikelySlips() {}

    static List<String> ofNames(String[] labels) {
        List<String> names = Arrays.stream(labels).distinct().collect(toList());
        List<String> notes = new ArrayList<>();
        Lookalikes.among(names)
                .forEach(alike -> notes.add(say("LikelySlips.lookalikeNodes", Words.quote(alike, MOST_QUOTED))));
        List<String> dates = names.stream().filter(DATE.asMatchPredicate()).collect(toList());
        if (!dates.isEmpty() && 2 * dates.size() < names.size()) {
            notes.add(say("LikelySlips.datesAsNames", Words.quote(dates, MOST_QUOTED)));
        }
        names.stream()
                .filter(name -> name.length() <= 4 && TypeValues.isMissingMark(name))
                .findFirst()
                .ifPresent(mark -> notes.add(say("LikelySlips.missingMarkAsName", mark)));
        return notes;
    }

    /**
     * A few weights that are no numbers cost their own cells, and not the column. Their texts move to a column of their
     * own.
     */
    static Optional<String> readWeights(DraftColumn weights, Draft draft) {
        int rows = draft.edgeCount();
        if (!weights.isNumeric()) {
            weights.replaceAll(Numbers.plain(weights.values()));
        }
        Set<String> odd = weights.values()
                .filter(text -> !Double.isFinite(DraftColumn.number(text)))
                .collect(toCollection(LinkedHashSet::new));
        long cells = Indices.count(odd.isEmpty() ? 0 : rows, row -> odd.contains(weights.get(row)));
        if (cells == 0 || (2 * cells >= rows && !odd.stream().allMatch(TypeValues::isMissingMark))) {
            return Optional.empty();
        }
        IntStream.range(0, rows)
                .filter(row -> odd.contains(weights.get(row)))
                .forEach(row -> draft.edgeColumn(DataColumn.UNREAD_WEIGHT).set(row, weights.get(row)));
        weights.replaceAll(text -> odd.contains(text) ? "" : text);
        return Optional.of(say("LikelySlips.oddWeights", cells, Words.quote(odd, MOST_QUOTED)));
    }
}
