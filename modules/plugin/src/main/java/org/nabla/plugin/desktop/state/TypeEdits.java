package org.nabla.plugin.desktop.state;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nabla.analysis.labels.EdgeTypes;
import org.nabla.analysis.labels.TypeList;
import org.nabla.analysis.types.Suggestion;
import org.nabla.analysis.types.TypeOverview;
import org.nabla.analysis.types.TypeRows;
import org.nabla.analysis.types.TypeTable;
import org.nabla.core.Work;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.network.TypeColumns;
import org.nabla.plugin.settings.DetectionSettings;

/** The list of types while the user edits it. Nothing takes effect before the next run. */
public final class TypeEdits {
    public final TypeOverview overview;
    public final List<TypeRows.Row> rows;

    /** For each row, the kinds of node that its type joins most often. */
    public final List<String> joins;

    private final Map<String, TypeRows.Row> byName;
    private boolean changed;

    /** It does all the slow work, so make it off the UI thread. */
    public TypeEdits(TypeOverview overview) {
        this.overview = overview;
        rows = new ArrayList<>(TypeRows.of(overview));
        byName = rows.stream().collect(toMap(row -> row.name, row -> row));
        joins = rows.stream().map(row -> overview.usualJoin(row.name)).collect(toList());
        overview.suggestions();
        overview.lateSentence();
    }

    /** Of the graph that was scored, under the last run's list and with the names that its answers gave. */
    public static TypeEdits of(Network data, DetectionSettings run, List<String> newNames) {
        DataColumn column = TypeColumns.choose(data, run.typeColumn());
        TypeList list = run.typeList().withNewTypes(newNames);
        return new TypeEdits(new TypeOverview(data, new EdgeTypes(column, list, Work.unobserved())));
    }

    /** With an empty {@code meant}, the word is a type of its own again. */
    public void readAs(TypeRows.Row row, String meant) {
        // Of a circle, the user's latest word stands.
        for (TypeRows.Row next = byName.get(meant); next != null && !next.equals(row); next = byName.get(next.readAs)) {
            if (next.readAs.equals(row.name)) {
                next.readAs = "";
                next.reversed = false;
            }
        }
        row.readAs = meant.equals(row.name) ? "" : meant;
        changed = true;
    }

    public void reverse(TypeRows.Row row, boolean reversed) {
        row.reversed = reversed;
        changed = true;
    }

    public void countAs(TypeRows.Row row, TypeRows.Standing standing) {
        readAs(row, "");
        row.standing = standing;
    }

    public boolean isAccepted(Suggestion offer) {
        TypeRows.Row row = byName.get(offer.name);
        return row != null && row.readAs.equals(offer.readAs);
    }

    public void accept(Suggestion offer, boolean accepted) {
        TypeRows.Row row = byName.get(offer.name);
        if (row != null && accepted != isAccepted(offer)) {
            readAs(row, accepted ? offer.readAs : "");
            row.reversed ^= offer.reversed;
        }
    }

    /** Takes over a saved table's word on every name that is in this list. */
    public void apply(TypeTable table) {
        table.check(word -> byName.containsKey(word) || overview.types().isRecorded(word));
        TypeOverview applied = overview.under(table.over(list()));
        TypeRows.of(applied).forEach(row -> {
            TypeRows.Row own = byName.computeIfAbsent(row.name, name -> {
                rows.add(row);
                joins.add("");
                return row;
            });
            own.readAs = row.readAs;
            own.reversed = row.reversed;
            own.standing = row.standing;
        });
        changed = true;
    }

    public boolean isChanged() {
        return changed;
    }

    public TypeList list() {
        return TypeRows.list(rows);
    }
}
