package org.nabla.plugin.graph;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;
import org.nabla.core.detection.Detection;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * Our edge columns, which come in pairs: nabla with d_top, and novelty with novelty_q. A pair with our titles and value
 * types is ours, also after an export and import. Any other column with such a title is the user's and stays, and our
 * pair then takes a suffix.
 */
public final class ScoreColumns {
    private static final String LAST_RUN = "org.nabla.lastRun";
    private static final int MOST_SUFFIXES = 20;

    private final GraphModel model;
    private final Pair conflicts;
    private final Pair learnt;

    private ScoreColumns(GraphModel model) {
        this.model = model;
        conflicts = new Pair("nabla", Integer.class, "d_top", Boolean.class);
        learnt = new Pair("novelty", Double.class, "novelty_q", Double.class);
    }

    public static ScoreColumns in(GraphModel model) {
        return new ScoreColumns(model);
    }

    public @Nullable Column nabla() {
        return conflicts.first;
    }

    public @Nullable Column dTop() {
        return conflicts.second;
    }

    public @Nullable Column novelty() {
        return learnt.first;
    }

    public @Nullable Column q() {
        return learnt.second;
    }

    public List<Column> columns() {
        return Stream.of(nabla(), dTop(), novelty(), q())
                .filter(Objects::nonNull)
                .collect(toList());
    }

    /** The settings behind the scores, with the type column and known types filled in. A project keeps them. */
    public Optional<DetectionSettings> lastRun() {
        return Optional.ofNullable(model.getGraph().getAttribute(LAST_RUN))
                .map(Object::toString)
                .flatMap(DetectionSettings::fromJson);
    }

    /**
     * Replaces all our values: an edge outside the snapshot gets null. Returns a note for each pair that was renamed.
     */
    public List<String> write(
            Snapshot snapshot, Detection detection, IntPredicate hasKnownType, DetectionSettings settings) {
        boolean withNovelty = detection.noveltyScores().isPresent();
        List<String> notes = new ArrayList<>();
        List<Column> columns = new ArrayList<>(conflicts.provide(notes));
        if (withNovelty) {
            columns.addAll(learnt.provide(notes));
        } else {
            learnt.remove();
        }
        Graph graph = model.getGraph();
        graph.writeLock();
        try {
            if (snapshot.period() != null || snapshot.size() != graph.getEdgeCount()) {
                for (Edge edge : graph.getEdges().toArray()) {
                    columns.forEach(edge::removeAttribute);
                }
            }
            // The last column goes first, so that each edge grows its array of values only once.
            for (int i = 0; i < snapshot.size(); i++) {
                Edge edge = snapshot.edge(i);
                if (withNovelty) {
                    // An unlabelled edge beside a labelled parallel one is no evidence of anything.
                    edge.setAttribute(
                            columns.get(3),
                            hasKnownType.test(i) ? null : (Object) (detection.isKnown(i) ? 1 : detection.q(i)));
                    edge.setAttribute(columns.get(2), detection.novelty(i));
                }
                edge.setAttribute(columns.get(1), detection.inDTop(i));
                edge.setAttribute(columns.get(0), detection.nabla(i));
            }
            graph.setAttribute(LAST_RUN, settings.toJson());
        } finally {
            graph.writeUnlock();
        }
        return notes;
    }

    private final class Pair {
        private final Table table = model.getEdgeTable();
        private final String firstName;
        private final String secondName;
        private final Class<?> firstType;
        private final Class<?> secondType;
        private @Nullable Column first;
        private @Nullable Column second;

        Pair(String firstName, Class<?> firstType, String secondName, Class<?> secondType) {
            this.firstName = firstName;
            this.secondName = secondName;
            this.firstType = firstType;
            this.secondType = secondType;
            for (int number = MOST_SUFFIXES; number >= 1 && first == null; number--) {
                Column one = titled(firstName + suffix(number));
                Column other = titled(secondName + suffix(number));
                if (one != null
                        && other != null
                        && one.getTypeClass() == firstType
                        && other.getTypeClass() == secondType) {
                    first = one;
                    second = other;
                }
            }
        }

        private String suffix(int number) {
            return number == 1 ? "" : "_" + number;
        }

        private @Nullable Column titled(String title) {
            return Arrays.stream(table.toArray())
                    .filter(column -> title.equalsIgnoreCase(column.getTitle()))
                    .findFirst()
                    .orElse(null);
        }

        private boolean isTaken(String name) {
            return table.hasColumn(name) || titled(name) != null;
        }

        void remove() {
            Stream.of(first, second).filter(Objects::nonNull).forEach(table::removeColumn);
            first = null;
            second = null;
        }

        /** Columns that exist are kept, because rankings and filters refer to them. */
        List<Column> provide(List<String> notes) {
            if (first == null || second == null || !first.getId().equals(first.getTitle())) {
                remove();
                int number = 1;
                while (isTaken(firstName + suffix(number)) || isTaken(secondName + suffix(number))) {
                    number++;
                }
                first = add(firstName + suffix(number), firstType);
                second = add(secondName + suffix(number), secondType);
            }
            if (!first.getId().equals(firstName)) {
                notes.add("You have a column of your own named " + firstName + " or " + secondName
                        + ". It was left alone, and the scores are in " + first.getId() + " and " + second.getId()
                        + ".");
            }
            return List.of(first, second);
        }

        /** Without an index, which would take seconds to build for a million distinct scores. */
        private Column add(String name, Class<?> type) {
            return table.addColumn(name, name, type, Origin.DATA, null, false);
        }
    }
}
