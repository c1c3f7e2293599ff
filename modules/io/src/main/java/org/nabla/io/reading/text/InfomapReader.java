package org.nabla.io.reading.text;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.Lines;
import org.nabla.io.reading.table.DelimitedText;

/**
 * Reads Infomap's extension of Pajek's format. Layers are the types; links between layers join no two nodes, and are
 * left out.
 */
public final class InfomapReader {
    private static final Pattern OWN_SECTION =
            Pattern.compile("(?i)\\s*\\*(intra|inter|bipartite|links|multilayer|multiplex)\\b");
    private static final Set<String> ONE_LAYER = Set.of("links", "edges", "arcs", "bipartite");

    private final Draft draft = new Draft();
    private String section = "";
    private long couplings;

    private InfomapReader() {}

    /** Its sections may follow any number of vertices. */
    public static boolean reads(InputFile file, Work work) throws IOException {
        return Lines.any(file, work, line -> OWN_SECTION.matcher(line).lookingAt());
    }

    public static Draft read(InputFile file, Work work) throws IOException {
        InfomapReader reader = new InfomapReader();
        Lines.each(file, "#", work, line -> reader.take(DelimitedText.words(Lines.withoutRemark(line))));
        if (reader.couplings > 0) {
            reader.draft.notes.add(say("InfomapReader.couplings", reader.couplings));
        }
        return reader.draft;
    }

    private void take(List<String> words) {
        if (words.get(0).startsWith("*")) {
            section = words.get(0).substring(1).toLowerCase(Locale.ROOT);
        } else if (section.equals("vertices")) {
            draft.nodeColumn("label").set(draft.node(words.get(0)), words.size() > 1 ? words.get(1) : null);
        } else if (ONE_LAYER.contains(section)) {
            Lines.expect(words, 2, 3);
            link(words, 0, 1, "");
        } else if (section.equals("intra")) {
            Lines.expect(words, 3, 4);
            link(words, 1, 2, words.get(0));
        } else if (section.equals("inter")) {
            couplings++;
        } else if (section.startsWith("multi")) {
            Lines.expect(words, 4, 5);
            if (words.get(1).equals(words.get(3)) && !words.get(0).equals(words.get(2))) {
                couplings++;
            } else {
                link(words, 1, 3, MpxReader.layer(words.get(0), words.get(2)));
            }
        } else {
            throw unusable("InfomapReader.unknownSection", section);
        }
    }

    private void link(List<String> words, int source, int target, String layer) {
        int edge = draft.addEdge(words.get(source), words.get(target));
        draft.undirected.set(edge, section.equals("edges"));
        draft.edgeColumn("layer").set(edge, layer);
        draft.edgeColumn("weight").set(edge, words.size() > target + 1 ? words.get(target + 1) : "1");
    }
}
