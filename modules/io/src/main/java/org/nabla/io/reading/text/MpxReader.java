package org.nabla.io.reading.text;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nabla.core.Work;
import org.nabla.core.math.Indices;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.DraftColumn;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.Lines;
import org.nabla.io.text.Words;

/** Reads multinet's .mpx. Layers are the types, and are undirected unless the file says otherwise. */
public final class MpxReader {
    private static final Pattern CELL = Pattern.compile("\\G\\s*+(?:\"([^\"]*)\"|([^,]*+))\\s*+(?:,|$)");

    private final Draft draft = new Draft();
    private final Set<String> directedLayers = new HashSet<>();
    private final Set<String> seen = new HashSet<>();
    private final List<String> actorTitles = new ArrayList<>();
    /** By layer; those of every layer are under the empty name. */
    private final Map<String, List<String>> edgeTitles = new HashMap<>();

    private String section = "EDGES";
    private boolean multilayer;

    private MpxReader() {}

    public static Draft read(InputFile file, Work work) throws IOException {
        MpxReader reader = new MpxReader();
        Lines.each(file, "--", work, reader::take);
        DraftColumn layers = reader.draft.edgeColumn("layer");
        IntStream.range(0, reader.draft.edgeCount())
                .filter(edge -> !reader.directedLayers.contains(layers.get(edge)))
                .forEach(reader.draft.undirected::set);
        reader.draft.suggestTypeColumn("layer");
        return reader.draft;
    }

    private void take(String line) {
        if (line.startsWith("#")) {
            section = line.substring(1).strip().toUpperCase(Locale.ROOT);
            multilayer |= section.matches("TYPE\\s+MULTILAYER");
            return;
        }
        List<String> cells = CELL.matcher(line)
                .results()
                .filter(cell -> cell.start() < line.length())
                .map(cell -> Words.firstGroup(cell).strip())
                .collect(toList());
        switch (section) {
            case "TYPE":
                multilayer = line.equalsIgnoreCase("multilayer");
                break;
            case "LAYERS":
                int direction = Indices.find(cells.size(), -1, i -> cells.get(i).equalsIgnoreCase("DIRECTED"));
                if (direction > 0) {
                    directedLayers.add(layer(cells.get(0), cells.get(direction - 1)));
                }
                break;
            case "ACTOR ATTRIBUTES":
                Lines.expect(cells, 1, 2);
                actorTitles.add(cells.get(0));
                break;
            case "EDGE ATTRIBUTES":
                Lines.expect(cells, 1, 4);
                edgeTitles
                        .computeIfAbsent(
                                cells.size() > 2 ? layer(cells.get(0), cells.get(cells.size() - 3)) : "",
                                layer -> new ArrayList<>())
                        .add(cells.get(Math.max(0, cells.size() - 2)));
                break;
            case "ACTORS":
                Lines.expect(cells, 1, 1 + actorTitles.size());
                int node = draft.node(cells.get(0));
                IntStream.range(1, cells.size())
                        .forEach(i -> draft.nodeColumn(actorTitles.get(i - 1)).set(node, cells.get(i)));
                break;
            case "VERTICES":
            case "NODES":
                Lines.expect(cells, 1, Integer.MAX_VALUE);
                draft.node(cells.get(0));
                break;
            case "EDGES":
                edge(cells);
                break;
            default:
                if (!section.matches("VERSION|(NODE|VERTEX) ATTRIBUTES")) {
                    throw unusable("MpxReader.unknownSection", section);
                }
        }
    }

    /** The type of an edge from one layer to another. */
    static String layer(String from, String to) {
        return from.equals(to) ? from : from + " to " + to;
    }

    private void edge(List<String> cells) {
        int fixed = multilayer ? 4 : 3;
        Lines.expect(cells, fixed, Integer.MAX_VALUE);
        String from = cells.get(multilayer ? 1 : 2);
        String to = cells.get(multilayer ? 3 : 2);
        // Two layers are one type from whichever end an edge is listed, unless their edges have a direction.
        boolean directed = directedLayers.contains(layer(from, to)) || directedLayers.contains(layer(to, from));
        String layer = directed || from.compareTo(to) <= 0 ? layer(from, to) : layer(to, from);
        if (directed) {
            directedLayers.add(layer);
        }
        List<String> titles = new ArrayList<>(
                edgeTitles.getOrDefault(layer(from, to), edgeTitles.getOrDefault(layer(to, from), List.of())));
        titles.addAll(edgeTitles.getOrDefault("", List.of()));
        String source = cells.get(0);
        String target = cells.get(multilayer ? 2 : 1);
        // A layer has one edge for a pair at most, and files list an undirected one from both its ends.
        String one = source + "," + from;
        String other = target + "," + to;
        if (!seen.add(directed || one.compareTo(other) < 0 ? one + "," + other : other + "," + one)) {
            return;
        }
        int edge = draft.addEdge(source, target);
        draft.edgeColumn("layer").set(edge, layer);
        for (int i = fixed; i < cells.size(); i++) {
            draft.edgeColumn(i - fixed < titles.size() ? titles.get(i - fixed) : "column " + (i + 1))
                    .set(edge, cells.get(i));
        }
    }
}
