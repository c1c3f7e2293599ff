package org.nabla.io.reading.table;

import java.util.List;
import org.nabla.core.math.Indices;
import org.nabla.io.network.TimeColumns;

/** Which columns of a table hold times, and so are neither its ends nor its type. */
final class TimePlaces {
    private TimePlaces() {}

    /** There is a time only where two other columns are left for the ends. */
    static int[] of(List<ColumnSample> columns, List<String> titles, boolean titled, List<String> stated) {
        // "from" and "to", or "start" and "end", are the ends unless other titles name those.
        boolean otherEnds = EndTitles.pairs(titles).stream().anyMatch(pair -> !isTimeTitle(titles.get(pair.source)));
        int[] times = Indices.where(
                columns.size(),
                i -> titles.get(i).equalsIgnoreCase(stated.isEmpty() ? "" : stated.get(0))
                        || (titled
                                ? isTimeTitle(titles.get(i)) && fitsTitle(columns.get(i), otherEnds)
                                : columns.get(i).holdsTimes()));
        boolean log = !titled
                && times.length == 0
                && columns.size() > 2
                && columns.get(0).runsLikeClock()
                && columns.get(1).overlap(columns.get(2)) > 2 * columns.get(0).overlap(columns.get(1));
        if (log) {
            return new int[] {0};
        }
        return columns.size() - times.length < 2 ? new int[0] : times;
    }

    private static boolean isTimeTitle(String title) {
        return TimeColumns.isTimeWord(EndTitles.word(title));
    }

    private static boolean fitsTitle(ColumnSample column, boolean otherEnds) {
        return column.numeric ? otherEnds : column.holdsTimes();
    }
}
