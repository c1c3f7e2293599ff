package org.nabla.analysis.figure;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.summary.Summary;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.io.network.DataColumn;
import org.nabla.io.network.Network;
import org.nabla.io.text.WholeFile;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.Score;

/**
 * A figure for a journal: the finding across a page, or the whole network in one column. A network that is too dense to
 * read there is drawn as a summary.
 */
public final class Figure {
    static final double MARGIN = 6;
    static final double SMALL = 6;

    private static final int MOST_EDGES = 1500;
    private static final int MOST_EDGES_A_NODE = 12;
    private static final double TITLE = 8;
    private static final double SWATCH = 11;

    /** The formats, each named as its extension. */
    public enum Format {
        SVG,
        PDF,
        PNG;

        public static Optional<Format> of(Path file) {
            return Arrays.stream(values())
                    .filter(format -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + format))
                    .findFirst();
        }
    }

    final Drawing drawing;

    private Figure(FindingRows rows, String title, Work work) {
        drawing = titled(Drawing.PAGE_WIDTH, title, TITLE + 2);
        drawing.paragraph(rows.addTo(drawing, work), MARGIN, SMALL, false);
        drawing.height = Math.ceil(drawing.height + MARGIN);
    }

    private static Drawing titled(double width, String title, double size) {
        Drawing drawing = new Drawing(width);
        drawing.height = MARGIN / 2;
        drawing.paragraph(title, MARGIN, size, true);
        drawing.height += MARGIN;
        return drawing;
    }

    /**
     * With a node column in {@code summaryBy}, it is a summary by that column's values however small the network is.
     */
    public Figure(Network data, Colouring colouring, String title, @Nullable String summaryBy, Work work) {
        boolean summary = summaryBy != null
                || data.edgeCount() > MOST_EDGES
                || (data.edgeCount() > MOST_EDGES_A_NODE * data.nodeCount() && data.edgeCount() > MOST_EDGES / 3);
        drawing = titled(Drawing.WIDTH, title, TITLE);
        int[] found = Indices.where(
                data.edgeCount(), edge -> summary && colouring.entries.get(colouring.entryOfEdge[edge]).stressed);
        String caption;
        if (summary) {
            caption = new SummaryDrawing(
                            data,
                            colouring,
                            summaryBy == null
                                    ? NodeGroups.explaining(data, found)
                                            .orElseGet(() -> NodeGroups.byRole(data, colouring))
                                    : NodeGroups.byColumn(data, summaryBy, found))
                    .addTo(drawing);
        } else {
            caption = new NetworkDrawing(data, colouring, work).addTo(drawing);
        }
        legend(colouring);
        drawing.paragraph(caption, MARGIN, SMALL, false);
        drawing.height = Math.ceil(drawing.height + MARGIN);
    }

    /** The figure of a run's finding; that of the whole network where there is no card. */
    public static Figure ofFinding(Result result, Summary summary, String title, Work work) {
        FindingRows rows = new FindingRows(result, summary);
        if (rows.isEmpty()) {
            return ofNetwork(result, summary, summary.leadsWithNabla() ? Score.NABLA : Score.AUTO, title, null, work);
        }
        return new Figure(rows, title, work);
    }

    public static Figure ofNetwork(
            Result result, Summary summary, Score colourBy, String title, @Nullable String summaryBy, Work work) {
        return new Figure(result.data(), Colouring.of(result, summary, colourBy), title, summaryBy, work);
    }

    public static String usualTitle(String network) {
        return say("Figure.title", network);
    }

    private void legend(Colouring colouring) {
        double x = Drawing.WIDTH;
        for (Colouring.Entry entry : colouring.entries) {
            String count = " (" + Words.number(entry.edges) + ")";
            Drawing.Text name = new Drawing.Text(entry.name, SMALL, entry.stressed).within(Drawing.WIDTH - 6 * SWATCH);
            Drawing.Text text = new Drawing.Text(name.letters + count, SMALL, entry.stressed);
            if (x + SWATCH + text.width() > Drawing.WIDTH - MARGIN) {
                x = MARGIN;
                drawing.height += 1.5 * SMALL;
            }
            drawing.fill(new Rectangle2D.Double(x, drawing.height - SMALL + 1, SWATCH - 3, SMALL - 0.5), entry.colour);
            drawing.write(text.at(x + SWATCH, drawing.height, 0));
            x += SWATCH + text.width() + MARGIN;
        }
        drawing.height += SMALL / 2;
    }

    public void write(Path file, Format format) {
        WholeFile.write(file, out -> {
            if (format == Format.SVG) {
                SvgWriter.write(drawing, out);
            } else if (format == Format.PDF) {
                PdfWriter.write(drawing, out);
            } else {
                PngWriter.write(drawing, out);
            }
        });
    }

    /** The node column with this title or id, for a summary. */
    public static DataColumn nodeColumn(Network data, String title) {
        return data.nodeColumns().stream()
                .filter(column -> column.isNamed(title))
                .findFirst()
                .orElseThrow(() -> new UnusableInputException(
                        data.nodeColumns().isEmpty()
                                ? say("Figure.noNodeColumns", title)
                                : say(
                                        "Figure.unknownColumn",
                                        title,
                                        data.nodeColumns().stream()
                                                .map(DataColumn::title)
                                                .collect(toList()))));
    }
}
