package org.nabla.io.reading.file;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.unusable;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nabla.io.text.Dates;

/**
 * What the user says about how to read a file, each option as its text. The command line, the preview, a study and a
 * program all use this one object. Whatever is left unsaid is told from the file. It never changes.
 */
public final class ReadOptions {
    public static final ReadOptions NONE = new ReadOptions(Map.of());

    private final Map<ReadOption, String> texts;

    private ReadOptions(Map<ReadOption, String> texts) {
        this.texts = texts;
    }

    /** With the value's text, or for null without the option. Several time columns stand on a line each. */
    public ReadOptions with(ReadOption option, @Nullable Object value) {
        Map<ReadOption, String> changed = new HashMap<>(texts);
        option.opposite().ifPresent(changed::remove);
        changed.compute(option, (same, old) -> value == null ? null : value.toString());
        ReadOptions options = new ReadOptions(changed);
        // A value that cannot work is refused before any file is read.
        options.separator();
        options.get(ReadOption.DATE_FORMAT).ifPresent(Dates::reader);
        return options;
    }

    /** With a switch for true, with its opposite for false, and with neither for null. */
    public ReadOptions switched(ReadOption option, @Nullable Boolean on) {
        return with(Boolean.FALSE.equals(on) ? option.opposite().orElseThrow() : option, on == null ? null : "");
    }

    /** A column is named by its title, or by its number from 1. "#2" is the second even if another is titled 2. */
    public ReadOptions ends(@Nullable String source, @Nullable String target) {
        return with(ReadOption.SOURCE_COLUMN, source).with(ReadOption.TARGET_COLUMN, target);
    }

    public Optional<String> get(ReadOption option) {
        return Optional.ofNullable(texts.get(option));
    }

    public boolean hasAny(ReadOption... options) {
        return Arrays.stream(options).anyMatch(texts::containsKey);
    }

    /** Null unless the switch or its opposite was given. */
    public @Nullable Boolean isOn(ReadOption option) {
        return hasAny(option, option.opposite().orElseThrow()) ? hasAny(option) : null;
    }

    public boolean namesAnEnd() {
        return hasAny(ReadOption.SOURCE_COLUMN, ReadOption.TARGET_COLUMN);
    }

    public boolean hasPeriod() {
        return hasAny(ReadOption.AT, ReadOption.SINCE, ReadOption.UNTIL);
    }

    public @Nullable String typeColumn() {
        return texts.get(ReadOption.TYPE_COLUMN);
    }

    public @Nullable Charset encoding() {
        return get(ReadOption.ENCODING).map(Charset::forName).orElse(null);
    }

    public Optional<Shape> shape() {
        return get(ReadOption.SHAPE).map(word -> Shape.valueOf(word.toUpperCase(Locale.ROOT)));
    }

    /** The title of the time, those of a start and an end, or "none". */
    public List<String> timeColumns() {
        return get(ReadOption.TIME_COLUMN).orElse("").lines().collect(toList());
    }

    /** A space stands for any run of white space. */
    public @Nullable Character separator() {
        String given = texts.get(ReadOption.SEPARATOR);
        if (given == null) {
            return null;
        }
        String sign = given.replaceFirst("^(?i:tab|\\\\t)$", "\t").replaceFirst("(?i)^space$", " ");
        if (!sign.matches("[^\"\r\n]") || sign.length() > 1) {
            throw unusable("ReadOptions.badSeparator", given);
        }
        return sign.charAt(0);
    }
}
