package org.nabla.plugin.gephi.graph;

import org.gephi.graph.api.Interval;

/** Gephi keeps a time either as an interval or as a timestamp. */
public final class Times {
    private Times() {}

    public static boolean overlaps(Interval period, Object time) {
        return (time instanceof Interval ? period.compareTo((Interval) time) : period.compareTo((Double) time)) == 0;
    }
}
