package org.nabla.io.reading.text;

import static java.util.stream.Collectors.joining;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import gnu.trove.list.array.TIntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.io.network.EdgeTimes;
import org.nabla.io.reading.draft.Draft;
import org.nabla.io.reading.draft.ValueType;
import org.nabla.io.reading.file.InputFile;
import org.nabla.io.reading.file.Lines;
import org.nabla.io.reading.table.DelimitedText;
import org.nabla.io.text.Numbers;

/**
 * Reads Pajek's .net and .paj. Relations become the column "relation", and partitions and vectors node columns. In a
 * project, further networks on as many vertices are further relations.
 */
public final class PajekReader {
    private static final Pattern RELATION = Pattern.compile(":\\s*(\\d+)\\s*\"?([^\"]*)");
    private static final Pattern DRAWING = Pattern.compile("[wpsa]|ap|l[prc]|lphi|la|fos|font|[hak][12]");
    private static final Map<String, String> TITLES = Map.of("l", "label", "c", "colour");
    private static final Pattern TIME_SET = Pattern.compile("(?<=\\s)\\[(\\d[-\\d,* ]*)](?=\\s|$)");
    private static final Pattern PREFIX = Pattern.compile("(\\d+):");
    /** A count that no file of ours could fill would only exhaust the memory. */
    private static final int MOST_VERTICES = 50_000_000;

    private final Draft draft = new Draft();
    private final Map<String, String> relationNames = new HashMap<>();
    private final List<String> networks = new ArrayList<>();
    private final TIntArrayList networkOfEdge = new TIntArrayList();

    private int vertices = -1;
    private int firstMode;
    private int rowInSection;
    private boolean foreign;
    private String section = "";
    private @Nullable String relation;
    private @Nullable String nodeColumn;

    private PajekReader() {}

    public static Draft read(InputFile file, Work work) throws IOException {
        PajekReader reader = new PajekReader();
        Lines.each(file, "%", work, line -> reader.take(Lines.withoutRemark(line)));
        reader.nameRelations();
        return reader.draft;
    }

    private void take(String text) {
        if (text.startsWith("*")) {
            startSection(text);
        } else if (!text.isEmpty() && !foreign) {
            Matcher times = TIME_SET.matcher(text);
            boolean timed = section.matches("arcs|edges") && times.find();
            List<String> words =
                    DelimitedText.words(timed ? text.substring(0, times.start()) + text.substring(times.end()) : text);
            if (nodeColumn != null) {
                if (section.equals("vertices") && rowInSection < vertices) {
                    draft.nodeColumn(nodeColumn).set(rowInSection, words.get(0));
                }
            } else if (section.equals("vertices")) {
                vertex(words);
            } else if (section.equals("matrix")) {
                matrixRow(words);
            } else if (section.matches("(arcs|edges)(list)?")) {
                lines(words);
                if (timed) {
                    draft.edgeColumn(EdgeTimes.TIMESET).set(draft.edgeCount() - 1, spells(times.group(1)));
                }
            }
            rowInSection++;
        }
    }

    /** From Pajek's 1-5,7,9-* to Gephi's form. */
    private static String spells(String times) {
        return Arrays.stream(times.replace(" ", "").replace("*", "Infinity").split(",", -1))
                .map(spell -> spell.contains("-") ? spell.replace("-", ", ") : spell + ", " + spell)
                .collect(joining("]; [", "<[", "]>"));
    }

    private void startSection(String text) {
        List<String> words = DelimitedText.words(text);
        section = words.get(0).substring(1).toLowerCase(Locale.ROOT).replaceFirst(":.*", "");
        String rest = text.substring(words.get(0).length()).strip().replace("\"", "");
        rowInSection = 0;
        Matcher named = RELATION.matcher(text);
        relation = named.find() ? named.group(1) : null;
        if (section.equals("network")) {
            networks.add(rest);
            nodeColumn = null;
        } else if (section.matches("partition|vector|permutation|cluster|hierarchy")) {
            nodeColumn = rest.isEmpty() ? section : rest.replaceFirst("\\.(clu|vec)$", "");
            foreign = !section.matches("partition|vector");
        } else if (section.equals("vertices")) {
            startVertices(words);
        } else if (!section.matches("(arcs|edges)(list)?|matrix|description")) {
            throw unusable("PajekReader.unknownSection", words.get(0));
        } else if (relation != null && !named.group(2).isBlank()) {
            relationNames.put(relation, named.group(2).strip());
        }
    }

    private void startVertices(List<String> words) {
        int count = number(words.size() > 1 ? words.get(1) : "", MOST_VERTICES);
        if (vertices < 0) {
            vertices = count;
            firstMode = words.size() > 2 && words.get(2).matches("\\d+") ? number(words.get(2), count) : 0;
            IntStream.rangeClosed(1, count).forEach(node -> draft.node(Integer.toString(node)));
        }
        foreign = count != vertices;
        if (foreign && nodeColumn == null) {
            leaveOut();
        }
    }

    private void leaveOut() {
        foreign = true;
        draft.notes.add(say("PajekReader.otherVertices", networks.size()));
    }

    private void vertex(List<String> words) {
        int node = node(words.get(0));
        String earlier = draft.nodeColumn("label").get(node);
        if (words.size() > 1 && earlier != null && !earlier.equals(words.get(1))) {
            leaveOut();
            return;
        }
        draft.nodeColumn("label").set(node, words.size() > 1 ? words.get(1) : null);
        if (words.size() > 3 && ValueType.DECIMAL.accepts(words.get(2)) && ValueType.DECIMAL.accepts(words.get(3))) {
            draft.nodeColumn("x").set(node, words.get(2));
            draft.nodeColumn("y").set(node, words.get(3));
        }
    }

    private void matrixRow(List<String> words) {
        if (words.size() != vertices - firstMode) {
            throw unusable("PajekReader.matrixRowLength", words.size(), vertices - firstMode);
        }
        for (int i = 0; i < words.size(); i++) {
            if (!words.get(i).equals(".") && !Numbers.isZero(words.get(i))) {
                int edge = edge(Integer.toString(rowInSection + 1), Integer.toString(firstMode + i + 1), relation);
                draft.edgeColumn("weight").set(edge, words.get(i));
            }
        }
    }

    private void lines(List<String> all) {
        Matcher prefix = PREFIX.matcher(all.get(0));
        String own = prefix.matches() ? prefix.group(1) : relation;
        List<String> words = all.subList(prefix.matches() ? 1 : 0, all.size());
        if (section.endsWith("list")) {
            words.stream().skip(1).forEach(target -> edge(words.get(0), target.replace("-", ""), own));
            return;
        }
        if (words.size() < 2) {
            throw unusable("PajekReader.missingEnd");
        }
        int edge = edge(words.get(0), words.get(1), own);
        boolean weighted = words.size() > 2 && ValueType.DECIMAL.accepts(words.get(2));
        draft.edgeColumn("weight").set(edge, weighted ? words.get(2) : "1");
        // After the weight come pairs of a key and a value: Pajek's own for drawing, and NetworkX's attributes.
        for (int i = weighted ? 3 : 2; i + 1 < words.size(); i += 2) {
            String key = words.get(i);
            if (!DRAWING.matcher(key).matches()) {
                draft.edgeColumn(TITLES.getOrDefault(key, key)).set(edge, words.get(i + 1));
            }
        }
    }

    private int edge(String source, String target, @Nullable String ofRelation) {
        int edge =
                draft.addEdge(draft.nodeIds().get(node(source)), draft.nodeIds().get(node(target)));
        draft.undirected.set(edge, section.startsWith("edges"));
        networkOfEdge.add(networks.size() - 1);
        if (ofRelation != null) {
            draft.edgeColumn("relation").set(edge, ofRelation);
        }
        return edge;
    }

    private void nameRelations() {
        if (!relationNames.isEmpty()) {
            draft.edgeColumn("relation").replaceAll(number -> relationNames.getOrDefault(number, number));
        }
        boolean several = !networkOfEdge.isEmpty() && networkOfEdge.min() != networkOfEdge.max();
        for (int edge = 0; several && edge < draft.edgeCount(); edge++) {
            if (draft.edgeColumn("relation").get(edge) == null && networkOfEdge.get(edge) >= 0) {
                draft.edgeColumn("relation").set(edge, networks.get(networkOfEdge.get(edge)));
            }
        }
    }

    private int node(String word) {
        int number = number(word, Math.max(0, vertices));
        if (number == 0) {
            throw unusable("PajekReader.vertexZero");
        }
        return number - 1;
    }

    private int number(String word, int most) {
        if (word.isEmpty()
                || word.length() > 9
                || !word.chars().allMatch(letter -> letter >= '0' && letter <= '9')
                || Integer.parseInt(word) > most) {
            throw unusable("PajekReader.badVertex", most, word);
        }
        return Integer.parseInt(word);
    }
}
