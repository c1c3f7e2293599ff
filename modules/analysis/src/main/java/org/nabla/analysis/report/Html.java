package org.nabla.analysis.report;

import static java.util.stream.Collectors.joining;
import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.nabla.analysis.Palette;
import org.nabla.analysis.figure.Drawing;

/** Builds HTML that both Swing and browsers show well. All text is escaped, and the result is one line of ASCII. */
final class Html {
    private static final int LETTERS_IN_A_ROW = 130;
    private static final int PICTURE_WIDTH = 620;

    private final StringBuilder body = new StringBuilder();
    private final boolean standalone;

    /** A standalone page holds its pictures, where one for Gephi points to files. */
    Html(boolean standalone) {
        this.standalone = standalone;
    }

    /** Colons are escaped too, because Gephi cuts "file:" and "data:" out of a report when it saves a project. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(letter -> {
            if (Character.isISOControl(letter) || Character.getType(letter) == Character.SURROGATE) {
                escaped.append(' ');
            } else if (letter > '~' || "<>&\"':".indexOf(letter) >= 0) {
                escaped.append("&#").append(letter).append(';');
            } else {
                escaped.append((char) letter);
            }
        });
        return escaped.toString().replace("&#58; ", ": ").replace("file: ", "file&#58; ");
    }

    private Html element(String tag, String attributes, String text) {
        return enclose(tag, attributes, escape(text));
    }

    private Html enclose(String tag, String attributes, String markup) {
        body.append('<')
                .append(tag)
                .append(attributes)
                .append('>')
                .append(markup)
                .append("</")
                .append(tag)
                .append('>');
        return this;
    }

    private static String paragraphStyle(String more) {
        return " style=\"margin:6px 0 0 0" + more + '"';
    }

    Html title(String text) {
        return element("h1", " style=\"font-size:140%;margin:0 0 4px 0\"", text);
    }

    Html heading(String text) {
        return element(
                "h2", " style=\"font-size:115%;margin:18px 0 4px 0;color:" + Palette.hex(Palette.HIGH) + '"', text);
    }

    Html paragraph(String text) {
        return element("p", paragraphStyle(""), text);
    }

    Html aside(String text) {
        return element("p", paragraphStyle(";font-size:90%;color:#5a646e"), text);
    }

    Html point(String lead, String text) {
        return enclose("p", paragraphStyle(""), "<b>" + escape(lead) + "</b> " + escape(text));
    }

    Html notes(List<String> texts) {
        texts.forEach(text -> element("p", paragraphStyle(";background-color:#fff3d6;padding:5px"), text));
        return this;
    }

    /** The first {@code textColumns} columns hold text, and the others numbers. */
    Html table(List<String> headings, List<List<String>> rows, int textColumns) {
        body.append("<table width=\"100%\" cellspacing=\"0\" cellpadding=\"3\">");
        row("th", " bgcolor=\"#e4edf4\"", headings, textColumns);
        for (int i = 0; i < rows.size(); i++) {
            row("td", i % 2 == 0 ? "" : " bgcolor=\"#f5f7f9\"", rows.get(i), textColumns);
        }
        body.append("</table>");
        return this;
    }

    private void row(String cell, String attributes, List<String> texts, int textColumns) {
        body.append("<tr").append(attributes).append('>');
        for (int i = 0; i < texts.size(); i++) {
            String wrapping = i == 0 && texts.size() == 2 ? " nowrap" : "";
            String alignment = i < textColumns ? " align=\"left\"" : " align=\"right\"";
            enclose(cell, wrapping + alignment, broken(texts.get(i), LETTERS_IN_A_ROW / texts.size()));
        }
        body.append("</tr>");
    }

    /** Swing widens the whole page for a long word in a table, so such a word is broken. */
    private static String broken(String text, int longest) {
        Pattern breakAfter = Pattern.compile(
                "(?=\\S{" + (longest + 1) + "})(\\S{1," + (longest - 1) + "}[_:/.-]|\\S{" + longest + "})");
        return Arrays.stream(breakAfter
                        .matcher(text.replace('\n', ' '))
                        .replaceAll("$1\n")
                        .split("\n", -1))
                .map(Html::escape)
                .collect(joining("<br>"));
    }

    /** Gephi keeps an image in a project only in exactly this form. */
    private Html image(String address, int width, int height, String description) {
        body.append("<p><IMG SRC=\"")
                .append(address)
                .append("\" WIDTH=\"")
                .append(width)
                .append("\" HEIGHT=\"")
                .append(height)
                .append("\" ALT=\"")
                .append(escape(description))
                .append("\"></IMG></p>");
        return this;
    }

    /** Styles are inline, because Gephi would show a style sheet as text. The colours hold in the dark theme too. */
    String page() {
        return "<html lang=\"en\"><body><div style=\"font-family:sans-serif;max-width:46em;line-height:1.4;padding:8px;"
                + "background-color:#ffffff;color:" + Palette.hex(Palette.INK) + "\">" + body + "</div></body></html>";
    }

    /** A heading beside a patch of colour. */
    Html banner(String text, Color colour) {
        body.append("<br><table width=\"100%\" cellspacing=\"0\" cellpadding=\"5\"><tr>");
        enclose("td", " width=\"14\" bgcolor=\"" + Palette.hex(colour) + '"', "&nbsp;");
        enclose("td", " bgcolor=\"#eef2f6\" style=\"font-size:115%\"", "<b>" + escape(text) + "</b>");
        body.append("</tr></table>");
        return this;
    }

    /** {@code atWidth} draws for a width in pixels. An empty drawing is left out. */
    Html picture(String description, IntFunction<Drawing> atWidth) {
        try {
            Drawing drawing = atWidth.apply(PICTURE_WIDTH);
            if (drawing.heightInPixels() == 0) {
                return this;
            }
            byte[] png = drawing.pngForScreen(standalone ? 2 : 1);
            String address = standalone
                    ? "data:image/png;base64," + Base64.getEncoder().encodeToString(png)
                    : temporaryFile(png);
            return image(address, PICTURE_WIDTH, drawing.heightInPixels(), description);
        } catch (IOException | InternalError | LinkageError e) {
            // A server without fonts cannot draw text, and that must not cost the user the rest of the report.
            return aside(say("Html.pictureFailed", e));
        }
    }

    private static String temporaryFile(byte[] png) throws IOException {
        File file =
                Files.write(Files.createTempFile("nabla-chart", ".png"), png).toFile();
        file.deleteOnExit();
        return "file:" + file.getAbsolutePath();
    }
}
