package org.nabla.plugin.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One attribute of the nodes or the edges, as text. */
final class DraftColumn {
    private static final int MOST_SHARED = 4096;

    final String id;
    String title;
    /** The type that the file declares; without one it is told from the values. */
    @Nullable
    ValueType declared;

    @Nullable
    String fallback;

    private final List<@Nullable String> cells = new ArrayList<>();
    /** A million edges of a few types should not hold a million strings. */
    private final Map<String, String> shared = new HashMap<>();

    DraftColumn(String id) {
        this.id = id;
        title = id;
    }

    void set(int row, @Nullable String text) {
        if (text != null) {
            while (cells.size() <= row) {
                cells.add(null);
            }
            cells.set(
                    row,
                    shared.size() < MOST_SHARED
                            ? shared.computeIfAbsent(text, Function.identity())
                            : shared.getOrDefault(text, text));
        }
    }

    /** The row's text, or else the column's default; null if that is empty. */
    @Nullable
    String get(int row) {
        String text = row < cells.size() ? cells.get(row) : null;
        text = text == null ? fallback : text;
        return text == null || text.isEmpty() ? null : text;
    }

    Stream<String> values() {
        return IntStream.rangeClosed(0, cells.size()).mapToObj(this::get).filter(Objects::nonNull);
    }

    boolean isTitled(String name) {
        return title.equalsIgnoreCase(name);
    }

    /** The narrowest type that loses nothing. */
    ValueType type() {
        ValueType stated = declared;
        if (stated != null) {
            return stated.orWider()
                    .filter(type -> values().allMatch(type::accepts))
                    .findFirst()
                    .orElse(ValueType.TEXT);
        }
        return values().findAny().isEmpty()
                ? ValueType.TEXT
                : Arrays.stream(ValueType.values())
                        .filter(type -> values().allMatch(type::spells))
                        .findFirst()
                        .orElse(ValueType.TEXT);
    }

    boolean isNumeric() {
        return values().findAny().isPresent()
                && values().allMatch(text -> ValueType.DECIMAL.accepts(text) && Double.isFinite(number(text)));
    }

    double number(int row, double otherwise) {
        String text = get(row);
        return text == null ? otherwise : number(text);
    }

    static double number(String text) {
        Object number = ValueType.DECIMAL.parse(text);
        return number == null ? Double.NaN : (Double) number;
    }
}
