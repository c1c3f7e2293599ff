package org.nabla.io.reading.text;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nabla.core.Work;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.WordLists;

/** Reads Himsolt's GML. A graph is undirected unless it says otherwise, and a key that repeats makes a list. */
public final class GmlReader {
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|[a-zA-Z]{2,8}\\d{0,2});");

    private static final List<String> LATIN = WordLists.of("latinEntities");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'", "nbsp", " ");
    /** Of the drawing instructions, only these are kept. */
    private static final Map<String, String> DRAWN =
            Map.of("graphics.x", "x", "graphics.y", "y", "LabelGraphics.text", "label");

    private final Tokens tokens;
    private final Draft draft = new Draft();

    private GmlReader(Tokens tokens) {
        this.tokens = tokens;
    }

    public static Draft read(InputFile file, Work work) throws IOException {
        try (Reader text = file.text(work)) {
            return new GmlReader(new Tokens(text, false)).read();
        }
    }

    private Draft read() {
        int graphs = 0;
        while (!tokens.atEnd()) {
            if (tokens.skip("graph")) {
                graphs++;
                graph();
            } else {
                collect(tokens.value(), new LinkedHashMap<>(), 0);
            }
        }
        if (graphs != 1) {
            throw unusable("GmlReader.severalGraphs", graphs);
        }
        return draft;
    }

    private void graph() {
        tokens.expect("[");
        boolean directed = false;
        Map<Integer, Boolean> stated = new HashMap<>();
        while (!tokens.skip("]")) {
            String key = tokens.value();
            Map<String, List<String>> values = new LinkedHashMap<>();
            collect(key.matches("node|edge") ? "" : key, values, 0);
            if (key.equals("node")) {
                int node = draft.node(take(values, "id"));
                values.forEach((title, list) -> draft.nodeColumn(title).set(node, TypeValues.list(list)));
            } else if (key.equals("edge")) {
                int edge = draft.addEdge(take(values, "source"), take(values, "target"));
                if (values.containsKey("directed")) {
                    stated.put(edge, take(values, "directed").equals("1"));
                }
                values.forEach((title, list) -> (title.equals("id") ? draft.edgeIds : draft.edgeColumn(title))
                        .set(edge, TypeValues.list(list)));
            } else if (key.equals("directed")) {
                directed = take(values, key).matches("(?i)1|true");
            }
        }
        draft.undirected.set(0, draft.edgeCount(), !directed);
        stated.forEach((edge, own) -> draft.undirected.set(edge, !own));
    }

    private String take(Map<String, List<String>> values, String key) {
        List<String> found = values.remove(key);
        if (found == null) {
            throw tokens.fault(say("GmlReader.missingField", key));
        }
        return found.get(0);
    }

    /** Reads one value, or a list of keys and values under their joined names. */
    private void collect(String name, Map<String, List<String>> values, int depth) {
        tokens.checkDepth(depth);
        if (tokens.skip("[")) {
            while (!tokens.skip("]")) {
                collect(name.isEmpty() ? tokens.value() : name + "." + tokens.value(), values, depth + 1);
            }
            return;
        }
        String value = decoded(tokens.value());
        boolean drawn = name.contains("raphics.");
        if (drawn
                ? DRAWN.containsKey(name) && !values.containsKey(DRAWN.get(name))
                : !value.equals("_networkx_list_start")) {
            values.computeIfAbsent(DRAWN.getOrDefault(name, name), unseen -> new ArrayList<>())
                    .add(value);
        }
    }

    private static String decoded(String text) {
        return text.indexOf('&') < 0
                ? text
                : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(letter(entity.group(1))));
    }

    private static String letter(String entity) {
        if (entity.startsWith("#")) {
            boolean hex = entity.startsWith("#x");
            return Character.toString(Integer.parseInt(entity.substring(hex ? 2 : 1), hex ? 16 : 10));
        }
        return LATIN.contains(entity)
                ? Character.toString(0xC0 + LATIN.indexOf(entity))
                : NAMED.getOrDefault(entity, "&" + entity + ";");
    }
}
