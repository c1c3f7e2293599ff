package org.nabla.core.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One of the user's node or edge columns, with a row for each node or edge of the network. A number or a date is kept
 * as it is, a category as its place among {@link #names}, and a list as several such places.
 */
public final class Attribute {
    /** What the values are. */
    public enum Kind {
        NUMBER,
        /** A number of days since 1970. */
        DATE,
        CATEGORY,
        LIST,
        /** A list of the common words in a text. */
        WORDS
    }

    private final String title;
    private final boolean ofNodes;
    private final Kind kind;
    private final double[] values;
    private final int[][] items;
    private final List<String> names;
    private boolean time;

    private Attribute(String title, boolean ofNodes, Kind kind, double[] values, int[][] items, List<String> names) {
        this.title = title;
        this.ofNodes = ofNodes;
        this.kind = kind;
        this.values = values;
        this.items = items;
        this.names = names;
    }

    /** NaN is a gap. The array is kept. */
    public static Attribute ofNumbers(String title, boolean ofNodes, boolean dates, double[] values) {
        return new Attribute(title, ofNodes, dates ? Kind.DATE : Kind.NUMBER, values, new int[0][], List.of());
    }

    /**
     * Each row holds one of the distinct cells, and each cell no name, one, or several. Names are numbered from the
     * commonest down, so that the order of the rows plays no part.
     */
    public static Attribute ofNames(String title, boolean ofNodes, List<List<String>> cells, int[] cellOfRow) {
        int[] rowsWithCell = new int[cells.size()];
        Arrays.stream(cellOfRow).forEach(cell -> rowsWithCell[cell]++);
        Map<String, Integer> counts = new TreeMap<>();
        for (int cell = 0; cell < rowsWithCell.length; cell++) {
            for (String name : cells.get(cell)) {
                counts.merge(name, rowsWithCell[cell], Integer::sum);
            }
        }
        List<String> names = new ArrayList<>(counts.keySet());
        names.sort(Comparator.comparing(name -> -counts.getOrDefault(name, 0)));
        Map<String, Integer> places = new HashMap<>();
        names.forEach(name -> places.put(name, places.size()));
        int[][] ofCell = cells.stream()
                .map(cell -> cell.stream()
                        .mapToInt(name -> places.getOrDefault(name, 0))
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
        boolean lists = Arrays.stream(ofCell).anyMatch(cell -> cell.length > 1);
        double[] values = new double[cellOfRow.length];
        Arrays.setAll(values, row -> ofCell[cellOfRow[row]].length == 0 ? Double.NaN : ofCell[cellOfRow[row]][0]);
        int[][] items = new int[lists ? values.length : 0][];
        Arrays.setAll(items, row -> ofCell[cellOfRow[row]]);
        return new Attribute(title, ofNodes, lists ? Kind.LIST : Kind.CATEGORY, values, items, List.copyOf(names));
    }

    /** The same lists, as the words of texts. */
    public Attribute asWords() {
        int[][] words = items;
        if (kind != Kind.LIST) {
            words = Arrays.stream(values)
                    .mapToObj(value -> Double.isNaN(value) ? new int[0] : new int[] {(int) value})
                    .toArray(int[][]::new);
        }
        return new Attribute(title, ofNodes, Kind.WORDS, values, words, names);
    }

    /** The same numbers or dates, as the time at which each edge begins. */
    public Attribute asTime() {
        Attribute copy = new Attribute(title, ofNodes, kind, values, items, names);
        copy.time = true;
        return copy;
    }

    public boolean isTime() {
        return time;
    }

    public boolean hasItems() {
        return kind == Kind.LIST || kind == Kind.WORDS;
    }

    public String title() {
        return title;
    }

    public boolean ofNodes() {
        return ofNodes;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isOrdered() {
        return kind == Kind.NUMBER || kind == Kind.DATE;
    }

    public int rows() {
        return values.length;
    }

    /** NaN for a gap. Of a list, the commonest item. */
    public double value(int row) {
        return values[row];
    }

    /** Whether a list holds the name at this place. */
    public boolean has(int row, int item) {
        return Arrays.binarySearch(items[row], item) >= 0;
    }

    /** How many items two rows of a list have in common. */
    public int shared(int first, int second) {
        int shared = 0;
        for (int item : items[first]) {
            shared += has(second, item) ? 1 : 0;
        }
        return shared;
    }

    /** The commonest first. */
    public List<String> names() {
        return names;
    }

    /** The same column on some of the edges. A node column stays as it is. */
    public Attribute onEdges(int[] edges) {
        if (ofNodes) {
            return this;
        }
        int[][] kept =
                hasItems() ? Arrays.stream(edges).mapToObj(edge -> items[edge]).toArray(int[][]::new) : items;
        return new Attribute(
                title,
                false,
                kind,
                Arrays.stream(edges).mapToDouble(edge -> values[edge]).toArray(),
                kept,
                names);
    }
}
