package org.nabla.io.reading.draft;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that Gephi keeps as built-in properties: label, weight, position, size and colour. One is taken out of
 * the other columns only if the property holds all that it says.
 */
public final class DrawingColumns {
    /** A column named size may also hold a population or a gene's length. */
    private static final int LARGEST_SIZE = 500;

    private final List<DraftColumn> rest;
    private final Map<String, DraftColumn> properties = new HashMap<>();
    private final List<DraftColumn> channels;

    DrawingColumns(List<DraftColumn> columns, boolean ofNodes) {
        rest = new ArrayList<>(columns);
        rest.removeIf(column -> column.isTitled("label") && column.isEmpty());
        Draft.titled(rest, "label").ifPresent(column -> take("label", column, true));
        DoublePredicate isByte = value -> value >= 0 && value <= 255 && value % 1 == 0;
        channels = Stream.of("r", "g", "b", "a")
                .map(title -> numbers(title).filter(column -> all(column, isByte)))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .collect(toList());
        if (channels.size() >= 3) {
            rest.removeAll(channels);
        }
        if (!ofNodes) {
            numbers("weight").ifPresent(column -> take("weight", column, true));
            return;
        }
        numbers("size")
                .filter(column -> all(column, size -> size > 0 && size <= LARGEST_SIZE))
                .ifPresent(column -> take("size", column, fitsFloats(column)));
        if (numbers("x").isPresent() && numbers("y").isPresent()) {
            Stream.of("x", "y", "z")
                    .forEach(axis -> numbers(axis).ifPresent(column -> take(axis, column, fitsFloats(column))));
        }
    }

    private void take(String name, DraftColumn column, boolean wholly) {
        properties.put(name, column);
        if (wholly) {
            rest.remove(column);
        }
    }

    private Optional<DraftColumn> numbers(String title) {
        return rest.stream()
                .filter(column -> column.isTitled(title) && column.isNumeric())
                .findFirst();
    }

    private static boolean all(DraftColumn column, DoublePredicate test) {
        return column.values().mapToDouble(DraftColumn::number).allMatch(test);
    }

    private static boolean fitsFloats(DraftColumn column) {
        return all(column, value -> Double.parseDouble(Float.toString((float) value)) == value);
    }

    List<DraftColumn> rest() {
        return rest;
    }

    /** Whether the file gives this property: label, weight, size, x, y or z. */
    public boolean has(String property) {
        return properties.containsKey(property);
    }

    public @Nullable String text(String property, int row) {
        DraftColumn column = properties.get(property);
        return column == null ? null : column.get(row);
    }

    public double number(String property, int row, double otherwise) {
        DraftColumn column = properties.get(property);
        return column == null ? otherwise : column.number(row, otherwise);
    }

    /** As alpha, red, green and blue. */
    public int colour(int row, int otherwise) {
        if (channels.size() < 3 || channels.get(0).get(row) == null) {
            return otherwise;
        }
        int colour = channels.size() > 3 ? (int) channels.get(3).number(row, 255) : 255;
        for (DraftColumn channel : channels.subList(0, 3)) {
            colour = colour << Byte.SIZE | (int) channel.number(row, 0);
        }
        return colour;
    }
}
