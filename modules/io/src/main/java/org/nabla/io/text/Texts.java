package org.nabla.io.text;

import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What users read. Each package keeps it in Texts.properties, under the class's name and a key, with {0}, {1} and so
 * on for the values. Unlike MessageFormat it knows no quoting and no locale, so that output is the same everywhere.
 * Labels of forms are in Bundle.properties, where NetBeans looks for them.
 */
public final class Texts {
    private static final Pattern PLACE = Pattern.compile("\\{(\\d+)}");

    /** A text names the command line's options between [[ and ]], which is left out unless this property is true. */
    public static final String COMMAND_LINE = "nabla.commandLine";

    private static final Pattern OPTIONS = Pattern.compile("\\[\\[(.*?)]]");

    private Texts() {}

    public static String of(Class<?> owner, String key, @Nullable Object... values) {
        String text = ResourceBundle.getBundle(owner.getPackageName() + ".Texts", Locale.ROOT, owner.getClassLoader())
                .getString(owner.getSimpleName() + "." + key);
        text = text.contains("[[")
                ? OPTIONS.matcher(text).replaceAll(Boolean.getBoolean(COMMAND_LINE) ? "$1" : "")
                : text;
        return values.length == 0
                ? text
                : PLACE.matcher(text)
                        .replaceAll(place ->
                                Matcher.quoteReplacement(String.valueOf(values[Integer.parseInt(place.group(1))])));
    }
}
