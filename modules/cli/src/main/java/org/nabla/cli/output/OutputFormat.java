package org.nabla.cli.output;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats of --out, each named as its extension. */
public enum OutputFormat {
    CSV,
    XLSX,
    GRAPHML,
    GEXF,
    GEPHI,
    SVG,
    PDF,
    PNG;

    public static Optional<OutputFormat> of(Path file) {
        return Arrays.stream(values())
                .filter(format -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + format))
                .findFirst();
    }

    public static String extensions() {
        return Arrays.stream(values())
                .map(format -> "." + format.name().toLowerCase(Locale.ROOT))
                .collect(joining(", "));
    }

    public boolean holdsTime() {
        return this == GEXF || this == GEPHI;
    }

    public boolean needsGephi() {
        return this == GRAPHML || holdsTime();
    }
}
