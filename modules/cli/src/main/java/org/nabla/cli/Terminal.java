package org.nabla.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nabla.core.Work;
import picocli.CommandLine;

/** Results go to standard output, and progress and warnings to standard error. */
final class Terminal {
    private static final long QUIET_NANOS = 5_000_000_000L;
    private static final int TEXT_WIDTH = 100;

    private final CommandLine command;
    private long lastReport = System.nanoTime();
    private int lastPercent = -1;

    Terminal(CommandLine command) {
        this.command = command;
    }

    /** A name from a file must not be able to move the cursor or start a line of its own. */
    static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    void line(String text) {
        command.getOut().print(plain(text).stripTrailing() + "\n");
    }

    void paragraph(String text) {
        wrapped("", text);
    }

    void indented(String text) {
        wrapped("  ", text);
    }

    private void wrapped(String indent, String text) {
        StringBuilder line = new StringBuilder();
        for (String word : plain(text).split(" ", -1)) {
            if (line.length() > 0 && indent.length() + line.length() + word.length() > TEXT_WIDTH) {
                line(indent + line);
                line.setLength(0);
            }
            line.append(word.replace('\u00a0', ' ')).append(' ');
        }
        line(indent + line);
    }

    /** The first {@code textColumns} columns are aligned left, and the others right. */
    void table(List<String> headings, List<List<String>> rows, int textColumns) {
        List<List<String>> all =
                Stream.concat(Stream.of(headings), rows.stream()).collect(toList());
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> all.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : all) {
            line(IntStream.range(0, widths.length)
                    .mapToObj(column -> {
                        String padding =
                                " ".repeat(widths[column] - row.get(column).length());
                        return column < textColumns ? row.get(column) + padding : padding + row.get(column);
                    })
                    .collect(joining("  ")));
        }
    }

    void json(JsonObject object) {
        command.getOut()
                .print(new GsonBuilder()
                                .setPrettyPrinting()
                                .serializeNulls()
                                .disableHtmlEscaping()
                                .create()
                                .toJson(object)
                        + "\n");
    }

    void warn(String text) {
        note(say("Terminal.warning", text));
    }

    synchronized void note(String text) {
        command.getErr().println(plain(text));
        command.getErr().flush();
    }

    /** Work that reports its progress every five seconds, so that short work stays silent. */
    Work work() {
        return new Work(this::progress, () -> false);
    }

    private synchronized void progress(String phase, double fraction) {
        int percent = (int) (100 * fraction);
        if (System.nanoTime() - lastReport > QUIET_NANOS && percent != lastPercent) {
            lastReport = System.nanoTime();
            lastPercent = percent;
            note((phase.isEmpty() ? "" : phase + ": ") + percent + "%");
        }
    }
}
