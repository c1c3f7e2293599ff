package org.nabla.plugin.report;

import java.util.List;
import org.nabla.plugin.style.Palette;

/** Builds HTML that both Swing and browsers show well. All text is escaped, and the result is one line of ASCII. */
final class Html {
    private final StringBuilder body = new StringBuilder();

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
        body.append('<')
                .append(tag)
                .append(attributes)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append('>');
        return this;
    }

    Html title(String text) {
        return element("h1", "", text);
    }

    Html heading(String text) {
        return element("h2", "", text);
    }

    Html paragraph(String text) {
        return element("p", "", text);
    }

    Html aside(String text) {
        return element("p", " class=\"aside\"", text);
    }

    Html point(String lead, String text) {
        body.append("<p><b>")
                .append(escape(lead))
                .append("</b> ")
                .append(escape(text))
                .append("</p>");
        return this;
    }

    Html notes(List<String> texts) {
        texts.forEach(text -> element("p", " class=\"note\"", text));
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
            element(cell, i < textColumns ? " align=\"left\"" : " align=\"right\"", texts.get(i));
        }
        body.append("</tr>");
    }

    /** Gephi keeps an image in a project only in exactly this form. */
    Html image(String address, int width, int height, String description) {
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

    /** The page brings its own colours, so that it reads the same in the dark theme. */
    String page() {
        return "<html lang=\"en\"><head><title>Nabla report</title><style>"
                + "body{font-family:sans-serif;font-size:13pt;color:" + Palette.hex(Palette.INK)
                + ";background-color:#ffffff;margin:12px}"
                + "h1{font-size:19pt;margin:0 0 4px 0}h2{font-size:15pt;margin:18px 0 4px 0;color:"
                + Palette.hex(Palette.HIGH) + "}"
                + "p{margin:6px 0 0 0}td,th{font-size:12pt}.aside{color:#5a646e;font-size:11pt}.note{background-color:#fff3d6;padding:5px}"
                + "html>body{max-width:46em;line-height:1.4;zoom:0.85}"
                + "</style></head><body bgcolor=\"#ffffff\">" + body + "</body></html>";
    }
}
