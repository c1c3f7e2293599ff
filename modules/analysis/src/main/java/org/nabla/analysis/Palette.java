package org.nabla.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Properties;

/** The colours of branding/palette.properties. They stay apart under the common kinds of colour blindness. */
public final class Palette {
    private static final Properties COLOURS = load();

    public static final Color KNOWN = colour("known");
    public static final Color LOW = colour("low");
    public static final Color HIGH = colour("high");
    public static final Color FOUND = colour("found");
    public static final Color THEOREM = colour("theorem");
    public static final Color NODE = colour("node");
    public static final Color INK = colour("ink");
    private static final List<Color> TYPES = Arrays.stream(
                    COLOURS.getProperty("types").split(",", -1))
            .map(Color::decode)
            .collect(toList());

    private Palette() {}

    private static Properties load() {
        Properties colours = new Properties();
        try (InputStream in = requireNonNull(Palette.class.getResourceAsStream("palette.properties"))) {
            colours.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return colours;
    }

    private static Color colour(String name) {
        return Color.decode(COLOURS.getProperty(name));
    }

    /** From faint and light at 0 to solid and dark at 1. */
    public static Color ramp(double share) {
        return new Color(
                between(LOW.getRed(), HIGH.getRed(), share),
                between(LOW.getGreen(), HIGH.getGreen(), share),
                between(LOW.getBlue(), HIGH.getBlue(), share),
                between(130, 230, share));
    }

    public static Color muted() {
        return new Color(KNOWN.getRed(), KNOWN.getGreen(), KNOWN.getBlue(), 80);
    }

    public static String hex(Color colour) {
        return String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xFFFFFF);
    }

    private static int between(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }

    /** The colours of cards and types, numbered from 1. */
    public static Color type(int number) {
        return TYPES.get(Math.floorMod(number - 1, TYPES.size()));
    }

    public static int typeColours() {
        return TYPES.size();
    }
}
