package org.nabla.plugin.gephi.graph;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.unusable;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Subgraph;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.types.TimeSet;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.network.Network;
import org.nabla.io.network.TimeColumns;
import org.nabla.io.reading.file.ReadOption;
import org.nabla.io.reading.file.ReadOptions;
import org.nabla.io.text.TimeScale;

/** Gephi keeps a time either as an interval or as a timestamp. */
public final class Times {
    private static final double[] NO_SPELLS = {};

    private Times() {}

    public static boolean overlaps(Interval period, Object time) {
        return (time instanceof Interval ? period.compareTo((Interval) time) : period.compareTo((Double) time)) == 0;
    }

    /** Gephi's own times if the edges have any, and else those that the user's columns hold. */
    static EdgeTimes of(GraphModel model, Edge[] edges, List<DataColumn> columns) {
        String stated = (String) model.getGraph().getAttribute(EdgeTimes.COLUMNS);
        double[][] spells = Arrays.stream(edges).map(Times::spells).toArray(double[][]::new);
        return EdgeTimes.NO_COLUMN.equals(stated) || Arrays.stream(spells).allMatch(own -> own.length == 0)
                ? TimeColumns.read(columns, stated, (String) model.getGraph().getAttribute(EdgeTimes.FORMAT))
                : new EdgeTimes(
                        spells,
                        model.getTimeFormat() != TimeFormat.DOUBLE,
                        TimeColumns.named(columns, stated).stream()
                                .map(DataColumn::id)
                                .collect(toList()),
                        List.of());
    }

    private static double[] spells(Edge edge) {
        TimeSet<?> times = (TimeSet<?>) edge.getAttribute(EdgeTimes.TIMESET);
        return times == null
                ? NO_SPELLS
                : Arrays.stream(times.toArray())
                        .flatMapToDouble(time -> time instanceof Interval
                                ? DoubleStream.of(((Interval) time).getLow(), ((Interval) time).getHigh())
                                : DoubleStream.of((Double) time, (Double) time))
                        .toArray();
    }

    /** Gives a new graph's edges the times that their file had, so that the timeline works. */
    public static void set(GraphModel model, Edge[] edges, Network file) {
        EdgeTimes times = file.times();
        if (times.isEmpty()) {
            return;
        }
        TimeFormat ofDates = times.scale() == TimeScale.MOMENTS ? TimeFormat.DATETIME : TimeFormat.DATE;
        model.setTimeFormat(times.scale().isOfDates() ? ofDates : TimeFormat.DOUBLE);
        for (int edge = 0; edge < edges.length; edge++) {
            double[] spells = times.spells(edge);
            for (int i = 0; i < spells.length; i += 2) {
                edges[edge].addInterval(new Interval(spells[i], spells[i + 1]));
            }
        }
        model.getGraph()
                .setAttribute(
                        EdgeTimes.COLUMNS,
                        file.edgeColumns().stream()
                                .filter(times::comesFrom)
                                .map(DataColumn::title)
                                .collect(joining("\n")));
    }

    /** Narrows the view to the period that the options ask for, if any, as Gephi's timeline does. */
    public static void show(GraphModel model, ReadOptions options) {
        if (!options.hasPeriod()) {
            return;
        }
        Interval period = period(model, options);
        GraphView view = model.createView();
        Subgraph visible = model.getGraph(view);
        Arrays.stream(model.getGraph().getNodes().toArray())
                .filter(node -> exists(node, period))
                .forEach(visible::addNode);
        Arrays.stream(model.getGraph().getEdges().toArray())
                .filter(edge -> exists(edge, period)
                        && visible.contains(edge.getSource())
                        && visible.contains(edge.getTarget()))
                .forEach(visible::addEdge);
        model.setTimeInterval(view, period);
        model.setVisibleView(view);
    }

    /** Gephi's own times do not show that a cell could not be read, so it reads the columns that they came from. */
    public static void refuseUnread(GraphModel model) {
        String stated = (String) model.getGraph().getAttribute(EdgeTimes.COLUMNS);
        if (stated != null && !stated.isEmpty()) {
            String format = (String) model.getGraph().getAttribute(EdgeTimes.FORMAT);
            TimeColumns.read(new Snapshot(model.getGraph()).edgeColumns(), stated, format)
                    .refuseUnread();
        }
    }

    private static boolean exists(Element element, Interval period) {
        TimeSet<?> times = (TimeSet<?>) element.getAttribute(EdgeTimes.TIMESET);
        return times == null
                || times.isEmpty()
                || Arrays.stream(times.toArray()).anyMatch(time -> overlaps(period, time));
    }

    private static Interval period(GraphModel model, ReadOptions options) {
        if (!model.isDynamic()) {
            throw unusable("Times.badMoment");
        }
        EdgeTimes times = new Snapshot(model.getGraph()).times();
        TimeScale scale = scale(model, times);
        double first = Stream.of(ReadOption.AT, ReadOption.SINCE)
                .flatMap(option -> options.get(option).stream())
                .mapToDouble(text -> scale.period(text)[0])
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        double last = Stream.of(ReadOption.AT, ReadOption.UNTIL)
                .flatMap(option -> options.get(option).stream())
                .mapToDouble(text -> scale.period(text)[1])
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (first > last) {
            throw unusable("Times.emptyPeriod");
        }
        return new Interval(first, last);
    }

    /** That of the edges' times or, where only nodes or values have times, Gephi's own. */
    static TimeScale scale(GraphModel model, EdgeTimes times) {
        if (!times.isEmpty()) {
            return times.scale();
        }
        return model.getTimeFormat() == TimeFormat.DOUBLE ? TimeScale.TICKS : TimeScale.MOMENTS;
    }
}
