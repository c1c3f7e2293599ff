package org.nabla.io.reading.xml;

import static java.util.Objects.requireNonNull;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.reading.draft.ValueType;
import org.nabla.io.reading.file.Limits;

/** Matches GraphML's data to its keys, which may be declared late, twice, for the wrong domain, or never. */
final class GraphMlKeys {
    private final Draft draft;
    private final List<Key> keys = new ArrayList<>();
    private final Map<String, Map<String, DraftColumn>> used = new HashMap<>();
    private final Map<String, List<DraftColumn>> columns;

    GraphMlKeys(Draft draft) {
        this.draft = draft;
        columns = Map.of("node", draft.nodeColumns, "edge", draft.edgeColumns, "graph", new ArrayList<>());
    }

    void declare(Xml xml) {
        if (keys.size() > 3 * Limits.COLUMNS) {
            throw xml.fault(say("GraphMlKeys.tooManyKeys", keys.size() - 1L));
        }
        Key key = new Key(xml);
        keys.add(key);
        xml.text(() -> {
            if (xml.name().equals("default")) {
                key.fallback = xml.text();
            }
        });
    }

    void set(String domain, String key, int row, String text) {
        if (columns.containsKey(domain)) {
            column(domain, key, key).set(row, text);
        }
    }

    /** A value from a drawing, where the first one counts. */
    void setDrawn(String domain, String title, int row, String text) {
        if ((domain.equals("node") || domain.equals("edge")) && !text.isEmpty()) {
            // No key id can hold this character.
            DraftColumn column = column(domain, "\0" + title, title);
            if (column.get(row) == null) {
                column.set(row, text);
            }
        }
    }

    private DraftColumn column(String domain, String key, String id) {
        Map<String, DraftColumn> ofDomain = used.computeIfAbsent(domain, unseen -> new HashMap<>());
        DraftColumn known = ofDomain.get(key);
        return known != null
                ? known
                : ofDomain.computeIfAbsent(key, unseen -> Draft.addColumn(requireNonNull(columns.get(domain)), id));
    }

    /** Gives the columns their titles, types, defaults and order, once the whole file is read. */
    void apply() {
        columns.forEach((domain, ofDomain) -> {
            keys.stream()
                    .filter(key -> key.isFor(domain) && !key.graphics)
                    .forEach(key -> column(domain, key.id, key.id));
            Map<DraftColumn, Integer> places = new HashMap<>();
            used.getOrDefault(domain, Map.of())
                    .forEach((id, column) -> keys.stream()
                            .filter(key -> key.id.equals(id))
                            .min(Comparator.comparing(key -> !key.isFor(domain)))
                            .ifPresent(key -> {
                                column.declare(key.title, key.type, key.fallback);
                                places.put(column, keys.indexOf(key));
                            }));
            ofDomain.sort(Comparator.comparingInt(column -> places.getOrDefault(column, Integer.MAX_VALUE)));
            if (!domain.equals("graph")) {
                joinSplitKeys(ofDomain, domain.equals("node") ? draft.nodeIds().size() : draft.edgeCount());
            }
        });
        for (DraftColumn column : requireNonNull(columns.get("graph"))) {
            String text = column.get(0);
            if (text != null && !text.isBlank()) {
                draft.graphValues.put(column.title(), text);
            }
        }
    }

    private static final class Key {
        final String id;
        final String domain;
        final String title;
        final ValueType type;
        final boolean graphics;

        @Nullable
        String fallback;

        Key(Xml xml) {
            id = xml.required("id");
            domain = xml.attribute("for", "all");
            title = xml.attribute("attr.name", id);
            type = xml.attribute("attr.list") == null ? ValueType.named(xml.attribute("attr.type")) : ValueType.TEXT;
            graphics = xml.attribute("yfiles.type") != null;
        }

        boolean isFor(String wanted) {
            return domain.equals(wanted) || domain.equals("all");
        }
    }

    /** NetworkX declares a key once for each type of value that an attribute has. */
    private static void joinSplitKeys(List<DraftColumn> columns, int rows) {
        Map<String, DraftColumn> first = new HashMap<>();
        columns.removeIf(column -> {
            DraftColumn earlier = first.putIfAbsent(column.title(), column);
            return earlier != null && earlier.absorb(column, rows);
        });
    }
}
