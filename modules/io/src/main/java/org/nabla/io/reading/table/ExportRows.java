package org.nabla.io.reading.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** What a database's export says about single rows: that they are no edge, repeat another, or point the other way. */
final class ExportRows {
    private final Grid grid;
    private final int negative;
    private final int causal;
    private final int role;
    private final int directional;
    private final int acting;
    private final Set<List<String>> seen = new HashSet<>();
    private long negatives;

    ExportRows(Export export, List<String> titles, Grid grid) {
        this.grid = grid;
        negative = export.column("negative", titles);
        causal = export.column("causal", titles);
        role = export.column("role", titles);
        directional = export.column("directional", titles);
        acting = export.column("acting", titles);
    }

    private boolean isTrue(int row, int column) {
        return column >= 0 && grid.cell(row, column).matches("(?i)t|true|1");
    }

    private boolean isCausal(int row) {
        return causal >= 0 && grid.cell(row, causal).length() > 1;
    }

    /** To be asked once for each row, in order. */
    boolean keeps(int row, int source, int target) {
        if (isTrue(row, negative)) {
            negatives++;
            return false;
        }
        if (acting < 0) {
            return true;
        }
        List<String> action = new ArrayList<>(grid.row(row));
        if (isDirected(row).orElse(true)
                ? isReversed(row)
                : grid.cell(row, source).compareTo(grid.cell(row, target)) > 0) {
            Collections.swap(action, source, target);
        }
        if (acting < action.size()) {
            action.remove(acting);
        }
        return seen.add(action);
    }

    boolean isReversed(int row) {
        return (acting >= 0 && isTrue(row, directional) && !isTrue(row, acting))
                || (isCausal(row) && grid.cell(row, role).contains("regulator target"));
    }

    /** Empty where the export does not say. */
    Optional<Boolean> isDirected(int row) {
        return isCausal(row)
                ? Optional.of(true)
                : directional >= 0 ? Optional.of(isTrue(row, directional)) : Optional.empty();
    }

    Optional<String> note() {
        return negatives == 0
                ? Optional.empty()
                : Optional.of(Texts.of(ExportRows.class, "negatives", Words.count(negatives, "row")));
    }
}
