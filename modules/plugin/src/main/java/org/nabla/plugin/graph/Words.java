package org.nabla.plugin.graph;

import static java.util.stream.Collectors.joining;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipException;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;

/** Numbers and lists in running text, the same in every locale. */
public final class Words {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    public static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    public static String count(long value, String noun) {
        return number(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** Three decimals, or "n/a" for a measure that is undefined. */
    public static String decimal(double value) {
        return Double.isNaN(value) ? "n/a" : String.format(Locale.ROOT, "%.3f", value);
    }

    public static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    public static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    }

    public static String quote(String text) {
        return '"' + shortened(text) + '"';
    }

    public static String quote(Collection<String> texts) {
        String listed = texts.stream().limit(MOST_LISTED).map(Words::quote).collect(joining(", "));
        return texts.size() <= MOST_LISTED ? listed : listed + " and " + number(texts.size() - MOST_LISTED) + " more";
    }

    public static String name(Node node) {
        String label = node.getLabel();
        return label == null || label.isBlank() ? String.valueOf(node.getId()) : label;
    }

    public static String name(Edge edge) {
        return name(edge.getSource()) + (edge.isDirected() ? " -> " : " -- ") + name(edge.getTarget());
    }

    /** Why a file could not be read or written, without Java's class names. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "There is no such file or folder.";
        } else if (failure instanceof AccessDeniedException) {
            return "Permission denied.";
        } else if (failure instanceof EOFException || failure instanceof ZipException) {
            return "The compressed data is damaged or cut short.";
        }
        String reason = failure instanceof FileSystemException
                ? ((FileSystemException) failure).getReason()
                : failure.getMessage();
        return Objects.toString(reason, failure.getClass().getSimpleName()) + ".";
    }

    public static String outOfMemory() {
        return "Java ran out of its " + number(Runtime.getRuntime().maxMemory() >> 20) + " MB of memory. Give it more: "
                + "for Gephi raise -Xmx in etc/gephi.conf, and for the command line set NABLA_OPTS=-Xmx8g or higher.";
    }
}
