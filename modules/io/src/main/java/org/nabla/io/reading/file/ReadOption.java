package org.nabla.io.reading.file;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One thing that a user can say about how to read a file. Studies store the {@link #flag}s, so never rename one. */
public enum ReadOption {
    SHAPE,
    SEPARATOR,
    ENCODING,
    AT,
    SINCE,
    UNTIL,
    TIME_COLUMN,
    DATE_FORMAT,
    NAME_COLUMN,
    SOURCE_COLUMN,
    TARGET_COLUMN,
    TYPE_COLUMN,
    HEADER,
    NO_HEADER,
    DIRECTED,
    UNDIRECTED,
    SHEET,
    NODE_TABLE;

    /** As the command line spells it, such as --node-table. */
    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<ReadOption> ofFlag(String flag) {
        return Arrays.stream(values())
                .filter(option -> option.flag().equals(flag))
                .findFirst();
    }

    /** The switches come in pairs, and take no value. */
    public Optional<ReadOption> opposite() {
        return Optional.ofNullable(
                Map.of(HEADER, NO_HEADER, NO_HEADER, HEADER, DIRECTED, UNDIRECTED, UNDIRECTED, DIRECTED)
                        .get(this));
    }
}
