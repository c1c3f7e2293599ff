package org.nabla.io.reading.table;

import static org.nabla.io.text.Texts.say;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nabla.io.network.Network;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.text.Words;

/** A table that gives the numbered layers of a multiplex their names. */
public final class LayerNames {
    private LayerNames() {}

    public static void apply(Grid grid, String fileName, Draft draft) {
        Map<String, String> names = new HashMap<>();
        IntStream.range(0, grid.size())
                .filter(row -> grid.length(row) > 1)
                .forEach(row -> names.put(grid.cell(row, 0), grid.cell(row, 1)));
        String title = draft.graphValues.getOrDefault(Network.SUGGESTED_TYPE_COLUMN, "layer");
        Optional<DraftColumn> layers = draft.edgeColumns.stream()
                .filter(column -> column.isTitled(title) && column.values().anyMatch(names::containsKey))
                .findFirst();
        layers.ifPresent(column -> column.replaceAll(number -> names.getOrDefault(number, number)));
        draft.notes.add(say(layers.isPresent() ? "LayerNames.applied" : "LayerNames.unused", Words.quote(fileName)));
    }
}
