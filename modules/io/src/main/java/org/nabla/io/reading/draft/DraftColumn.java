package org.nabla.io.reading.draft;

import static java.util.stream.Collectors.toList;

import gnu.trove.map.hash.TIntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.math.Indices;
import org.nabla.io.text.TypeValues;

/** One attribute of the nodes or the edges, as text. Equal texts are kept and parsed once. */
public final class DraftColumn {
    /** A column with more values than this holds ids or measurements, which are not worth looking up. */
    private static final int MOST_SHARED = 20_000;

    /** A map takes about as much memory for a cell as an array does for this many rows. */
    private static final int SPARSE = 8;

    private final String id;
    private final List<String> texts = new ArrayList<>();
    private final Map<String, Integer> codes = new HashMap<>();
    /** For each row, its place in {@link #texts} from 1; 0 for none. */
    private int[] cells = new int[0];

    /** In place of {@link #cells} while few rows have a value. */
    private @Nullable TIntIntHashMap sparse = new TIntIntHashMap();

    private String title;
    private @Nullable ValueType declared;
    private @Nullable String fallback;

    public DraftColumn(String id) {
        this.id = id;
        title = id;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** Without a declared type, it is told from the values. The fallback is for rows without a value. */
    public void declare(String name, @Nullable ValueType type, @Nullable String otherwise) {
        title = name;
        declared = type;
        fallback = otherwise;
    }

    public void set(int row, @Nullable String text) {
        if (text == null || (text.isEmpty() && fallback == null && declared == null && code(row) == 0)) {
            return;
        }
        Integer code = codes.size() < MOST_SHARED ? codes.get(text) : null;
        if (code == null) {
            texts.add(text);
            if (codes.size() < MOST_SHARED) {
                codes.put(text, texts.size());
            }
        }
        store(row, code == null ? texts.size() : code);
    }

    private void store(int row, int code) {
        TIntIntHashMap few = sparse;
        if (few == null) {
            if (row >= cells.length) {
                cells = Arrays.copyOf(cells, Math.max(row + 1, 2 * cells.length));
            }
            cells[row] = code;
            return;
        }
        few.put(row, code);
        if (few.size() > SPARSE * SPARSE && few.size() > row / SPARSE) {
            sparse = null;
            Arrays.stream(few.keys()).forEach(filled -> store(filled, few.get(filled)));
        }
    }

    /** The rows that were given a value, in order. */
    public int[] filledRows() {
        return sparse == null
                ? Indices.where(cells.length, row -> cells[row] > 0)
                : Arrays.stream(sparse.keys()).sorted().toArray();
    }

    /** A second value for a row makes a list. */
    public void add(int row, String text) {
        String earlier = code(row) == 0 ? null : get(row);
        set(
                row,
                earlier == null || earlier.equals(text)
                        ? text
                        : TypeValues.list(Stream.concat(TypeValues.names(earlier).stream(), Stream.of(text))
                                .collect(toList())));
    }

    public void replaceAll(UnaryOperator<String> change) {
        texts.replaceAll(change);
        codes.clear();
    }

    /** Takes over a column of another declared type, unless some row has a value in both. */
    public boolean absorb(DraftColumn other, int rows) {
        if (declared == other.declared
                || IntStream.range(0, rows).anyMatch(row -> code(row) > 0 && other.code(row) > 0)) {
            return false;
        }
        IntStream.range(0, rows).filter(row -> other.code(row) > 0).forEach(row -> set(row, other.get(row)));
        declared = declared == null
                        || other.declared == null
                        || declared == ValueType.BOOLEAN
                        || other.declared == ValueType.BOOLEAN
                ? ValueType.TEXT
                : Collections.max(List.of(declared, other.declared));
        return true;
    }

    private int code(int row) {
        if (row < cells.length) {
            return cells[row];
        }
        return sparse == null ? 0 : sparse.get(row);
    }

    /** The row's text, or else the column's default; null if that is empty. */
    public @Nullable String get(int row) {
        String text = code(row) == 0 ? fallback : texts.get(code(row) - 1);
        return text == null || text.isEmpty() ? null : text;
    }

    /** Every value that occurs, most of them only once. */
    public Stream<String> values() {
        return Stream.concat(texts.stream(), Stream.ofNullable(fallback)).filter(text -> !text.isEmpty());
    }

    public boolean isEmpty() {
        return values().findAny().isEmpty();
    }

    public boolean isTitled(String name) {
        return title.equalsIgnoreCase(name);
    }

    /** The narrowest type that loses nothing. */
    ValueType type() {
        ValueType stated = declared;
        if (stated != null) {
            return stated.orWider()
                    .filter(type -> type == ValueType.TEXT || values().allMatch(type::accepts))
                    .findFirst()
                    .orElse(ValueType.TEXT);
        }
        return isEmpty()
                ? ValueType.TEXT
                : Arrays.stream(ValueType.values())
                        .filter(type -> values().allMatch(type::spells))
                        .findFirst()
                        .orElse(ValueType.TEXT);
    }

    boolean breaksDeclaration(ValueType type) {
        return type == ValueType.TEXT && declared != null && declared != type;
    }

    /** Each row's value. */
    IntFunction<@Nullable Object> parsed(ValueType type) {
        @Nullable Object[] values = new Object[texts.size() + 1];
        Arrays.setAll(values, code -> {
            String text = code == 0 ? fallback : texts.get(code - 1);
            return text == null || text.isEmpty() ? null : type.parse(text);
        });
        return row -> values[code(row)];
    }

    boolean isNumeric() {
        return !isEmpty() && values().allMatch(text -> Double.isFinite(number(text)));
    }

    public double number(int row, double otherwise) {
        String text = get(row);
        return text == null ? otherwise : number(text);
    }

    /** NaN for a text that is no number as Java writes them. */
    public static double number(String text) {
        Object number = ValueType.DECIMAL.accepts(text) ? ValueType.DECIMAL.parse(text) : null;
        return number == null ? Double.NaN : (Double) number;
    }
}
