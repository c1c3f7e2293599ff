package org.nabla.io.reading.draft;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.unusable;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nabla.core.UnusableInputException;
import org.nabla.core.math.Thresholds;
import org.nabla.io.text.Words;

/** Finds the node column that holds the nodes' names. */
public final class NameColumn {
    private static final Pattern TITLE = Pattern.compile("(?i).*(name|symbol|title)");

    private NameColumn() {}

    /** One titled "name", or else one like "WorkingName" that tells nearly all nodes apart. */
    static DraftColumn evident(List<DraftColumn> columns, int nodes) {
        return Draft.titled(columns, "name")
                .or(() -> columns.stream()
                        .filter(column -> TITLE.matcher(column.title()).matches()
                                && !column.isNumeric()
                                && column.values().distinct().count() >= Thresholds.NEARLY_ALL * nodes)
                        .findFirst())
                .orElseGet(() -> new DraftColumn(""));
    }

    /** Makes the column's values the nodes' labels. */
    public static void choose(String title, Draft draft) {
        DraftColumn names = Draft.titled(draft.nodeColumns, title)
                .orElseThrow(() -> unknown(
                        title,
                        draft.nodeColumns.stream().map(DraftColumn::title).collect(toList())));
        DraftColumn labels = Draft.titled(draft.nodeColumns, "label").orElseGet(() -> draft.nodeColumn("label"));
        IntStream.range(0, draft.nodeIds().size()).forEach(node -> labels.set(node, names.get(node)));
    }

    public static UnusableInputException unknown(String title, List<String> titles) {
        return unusable("NameColumn.unknown", title, titles.isEmpty() ? "none" : Words.quote(titles, titles.size()));
    }
}
