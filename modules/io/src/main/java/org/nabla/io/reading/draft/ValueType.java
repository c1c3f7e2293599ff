package org.nabla.io.reading.draft;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that a column of text can turn into, the narrowest first. */
public enum ValueType {
    BOOLEAN(Boolean.class, "bool(ean)?", "(?i)true|false|1|0", "true|false"),
    INTEGER(Integer.class, "int(eger)?", "[-+]?\\d{1,10}", "0|-?[1-9]\\d*"),
    LONG(Long.class, "long", "[-+]?\\d{1,19}", "0|-?[1-9]\\d*"),
    DECIMAL(
            Double.class,
            "float|double",
            "(?i)[-+]?((\\d++\\.?\\d*+|\\.\\d++)(e[-+]?\\d++)?|inf(inity)?)|nan",
            "-?(0|[1-9]\\d{0,14})(\\.\\d{1,20})?([eE][-+]\\d{1,2})?"),
    TEXT(String.class, "string", "(?s).*", "(?s).*");

    public final Class<?> javaClass;
    private final String names;
    private final Pattern accepted;
    private final Pattern usual;

    ValueType(Class<?> javaClass, String names, String accepted, String usual) {
        this.javaClass = javaClass;
        this.names = names;
        this.accepted = Pattern.compile(accepted);
        this.usual = Pattern.compile(usual);
    }

    /** From GraphML's attr.type. */
    public static ValueType named(@Nullable String name) {
        String word = Objects.toString(name, "").toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(type -> word.matches(type.names))
                .findFirst()
                .orElse(TEXT);
    }

    Stream<ValueType> orWider() {
        return this == BOOLEAN
                ? Stream.of(BOOLEAN, TEXT)
                : Arrays.stream(values()).filter(type -> type.compareTo(this) >= 0);
    }

    /** Whether a column that is declared to have this type can hold the text. */
    public boolean accepts(String text) {
        if (this == TEXT || text.isBlank()) {
            return true;
        }
        String value = text.strip();
        return accepted.matcher(value).matches()
                && ((this != INTEGER && this != LONG)
                        || new BigInteger(value).bitLength() < (this == LONG ? Long.SIZE : Integer.SIZE));
    }

    /** Whether the text is the usual spelling of such a value, unlike the identifiers "007" and "2E10". */
    boolean spells(String text) {
        return this == TEXT || (usual.matcher(text).matches() && accepts(text));
    }

    /** The text must be accepted. */
    @Nullable
    public Object parse(@Nullable String text) {
        if (text == null || this == TEXT) {
            return text;
        }
        String value = text.strip().toLowerCase(Locale.ROOT);
        if (value.isEmpty()) {
            return null;
        }
        switch (this) {
            case BOOLEAN:
                return value.equals("true") || value.equals("1");
            case INTEGER:
                return Integer.valueOf(value);
            case LONG:
                return Long.valueOf(value);
            default:
                return Double.valueOf(
                        value.contains("n") ? value.replace("nan", "NaN").replaceFirst("inf.*", "Infinity") : value);
        }
    }
}
