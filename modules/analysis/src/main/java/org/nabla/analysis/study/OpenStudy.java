package org.nabla.analysis.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nabla.core.math.Ranks;
import org.nabla.core.study.Answer;
import org.nabla.core.study.Claim;
import org.nabla.core.study.EdgeKey;
import org.nabla.core.study.Entry;
import org.nabla.core.study.Evidence;
import org.nabla.core.study.FrozenCard;
import org.nabla.core.study.Study;
import org.nabla.io.network.CheckedTypes;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * A study laid beside a network. A row is one of the network's edges, and an edge is one of the study's. It never
 * changes: each step gives another.
 */
public final class OpenStudy {
    /** The network that a study is opened on, and how that was read. */
    public static final class Ground {
        final EdgeKeys keys;
        final List<String> known;
        final DetectionSettings settings;
        final List<String> inputs;

        /** {@code inputs} names the files with their checksums. */
        public Ground(EdgeKeys keys, List<String> known, DetectionSettings settings, List<String> inputs) {
            this.keys = keys;
            this.known = List.copyOf(known);
            this.settings = settings;
            this.inputs = List.copyOf(inputs);
        }
    }

    private final Ground ground;
    private final Study study;
    private final Places places;
    private final Vocabulary vocabulary;
    private final Map<Integer, Answer> answers = new HashMap<>();

    public OpenStudy(Study study, Ground ground) {
        this(study, ground, Places.find(study, ground.keys));
    }

    private OpenStudy(Study study, Ground ground, Places places) {
        this.ground = ground;
        this.places = places;
        vocabulary = new Vocabulary(ground.known, ground.settings, study);
        this.study = study.with(study.names.taking(vocabulary.newNames().keySet()));
        for (int edge : study.log.edges()) {
            answers.put(
                    edge,
                    study.log.standing(edge).stream()
                            .map(entry -> vocabulary.read(entry.text))
                            .reduce(Answer.BLANK, Answer::and));
        }
    }

    static String today() {
        return LocalDate.now(ZoneId.systemDefault()).toString();
    }

    public Study study() {
        return study;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public List<String> inputs() {
        return ground.inputs;
    }

    EdgeKeys keys() {
        return ground.keys;
    }

    /** {@code change} must add no edge. */
    public OpenStudy with(UnaryOperator<Study> change) {
        return new OpenStudy(change.apply(study), ground, places);
    }

    public OpenStudy afresh() {
        return new OpenStudy(Study.EMPTY, ground);
    }

    /** -1 for an edge that is gone. */
    public int row(int edge) {
        return places.row(edge);
    }

    /** -1 for a row that the study does not know. */
    public int edge(int row) {
        return places.edge(row);
    }

    public Answer answer(int edge) {
        return answers.getOrDefault(edge, Answer.NOT_ASKED);
    }

    /** The entry that an edge's answer rests on; empty without one, and in a dispute. */
    public Optional<Entry> entry(int edge) {
        return study.log.standing(edge).stream()
                .filter(entry -> vocabulary.read(entry.text).kind == answer(edge).kind)
                .findFirst();
    }

    /** The further cells of all of an edge's answers. */
    public Map<String, String> notes(int edge) {
        Map<String, String> notes = new LinkedHashMap<>();
        study.log.of(edge).stream()
                .filter(entry -> !entry.replaced)
                .forEach(entry -> entry.notes.forEach((title, text) ->
                        notes.merge(title, text, (one, other) -> one.equals(other) ? one : one + "; " + other)));
        return notes;
    }

    /** The answers as the column checked_type shows them. */
    public CheckedTypes checked() {
        SortedMap<Integer, String> texts = new TreeMap<>();
        study.log.edges().stream()
                .filter(edge -> row(edge) >= 0)
                .forEach(edge -> entry(edge).ifPresent(entry -> texts.put(row(edge), study.names.now(entry.text))));
        return new CheckedTypes(texts);
    }

    public String identity(int row) {
        return edge(row) < 0
                ? ground.keys.identity(row)
                : study.edges.get(edge(row)).identity();
    }

    /** Such as "a -> b", by the names of today if the edge is still there. */
    public String name(int edge) {
        EdgeKey key = study.edges.get(edge);
        return row(edge) >= 0
                ? ground.keys.data().edgeName(row(edge))
                : Words.link(key.source.name, ground.keys.data().isDirected(0), key.target.name);
    }

    /** Whether the row has the type that it had when the study first knew it. */
    public boolean keepsItsType(int row) {
        return study.edges.get(edge(row)).type.equals(ground.keys.type(row));
    }

    /** The study comes to know these rows, and all beside them, so that none of those can be taken for them later. */
    OpenStudy knowing(IntStream rows) {
        int[] fresh = Ranks.where(ground.keys.onPairsOf(rows), row -> edge(row) < 0);
        return growing(Arrays.stream(fresh).mapToObj(ground.keys::key).collect(toList()), fresh);
    }

    private OpenStudy growing(List<EdgeKey> keys, int[] rows) {
        return keys.isEmpty() ? this : new OpenStudy(study.withEdges(keys), ground, places.and(rows));
    }

    private OpenStudy knowingGone(List<EdgeKey> keys) {
        return growing(keys, keys.stream().mapToInt(key -> -1).toArray());
    }

    /** Freezes a card of these rows in this order. A negative row stands for an edge that was gone already. */
    public OpenStudy freezing(String kind, int number, Claim claim, String seed, double prior, int[] rows) {
        OpenStudy grown = knowing(Arrays.stream(rows).filter(row -> row >= 0));
        EdgeKey.End nobody = new EdgeKey.End("", "");
        AtomicInteger next = new AtomicInteger(grown.study.edges.size());
        FrozenCard card = new FrozenCard(
                kind,
                number,
                claim,
                new FrozenCard.Origin(seed, prior, today(), ground.inputs),
                Arrays.stream(rows)
                        .map(row -> row >= 0 ? grown.edge(row) : next.getAndIncrement())
                        .toArray(),
                false);
        return grown.knowingGone(Collections.nCopies(
                        next.get() - grown.study.edges.size(), new EdgeKey(nobody, nobody, "", "", 0, "", "")))
                .with(changed -> changed.with(card));
    }

    /** The questions have come to these rows. */
    public OpenStudy asking(Collection<Integer> rows, String source) {
        OpenStudy grown = knowing(rows.stream().mapToInt(Integer::intValue));
        List<Entry> questions =
                rows.stream().map(row -> grown.entry(row, "", source, Map.of())).collect(toList());
        return grown.with(changed -> changed.with(changed.log.reading(questions, edge -> false)));
    }

    /** With the user's own word on some rows. An empty text takes an answer back. */
    public OpenStudy deciding(Map<Integer, String> texts, String source, Map<String, String> notes) {
        OpenStudy grown = knowing(texts.keySet().stream().mapToInt(Integer::intValue));
        List<Entry> decisions = new TreeMap<>(texts)
                .entrySet().stream()
                        .map(text -> grown.entry(text.getKey(), text.getValue(), source, notes))
                        .collect(toList());
        return texts.isEmpty() ? this : grown.with(changed -> changed.with(changed.log.deciding(decisions)));
    }

    private Entry entry(int row, String text, String source, Map<String, String> notes) {
        return new Entry(edge(row), ground.keys.data().edgeId(row), text, today(), source, notes, false);
    }

    /** The user has said that these texts are meant as new types, so each counts from its first answer. */
    public OpenStudy taking(Collection<String> texts) {
        List<String> names = texts.stream()
                .filter(text -> !text.isEmpty())
                .map(vocabulary::read)
                .filter(answer -> answer.kind == Answer.Kind.LONE_NAME)
                .map(answer -> answer.name)
                .collect(toList());
        return names.isEmpty() ? this : with(changed -> changed.with(changed.names.taking(names)));
    }

    /**
     * With what the network's column checked_type says. Where that {@code mirrors} the study, as in a project, each
     * difference is an edit of the user's. In any other file only a text that the study has never seen is one.
     */
    public OpenStudy withColumn(boolean mirrors) {
        Map<Integer, String> edits = CheckedTypes.in(ground.keys.data(), ground.keys.types())
                .map(column -> column.changesSince(checked()))
                .orElse(Map.of())
                .entrySet()
                .stream()
                .filter(edit -> isEdit(edge(edit.getKey()), edit.getValue(), mirrors))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
        return deciding(edits, Entry.COLUMN, Map.of());
    }

    /** The cell of an edge with several answers is also empty while they are in dispute. */
    private boolean isEdit(int edge, String cell, boolean mirrors) {
        return cell.isEmpty()
                ? mirrors
                        && study.log.standing(edge).stream()
                                        .map(entry -> entry.text)
                                        .distinct()
                                        .count()
                                == 1
                : mirrors || study.log.of(edge).stream().noneMatch(entry -> entry.text.equals(cell));
    }

    /** With all that another copy of the study holds, such as a colleague's. */
    public OpenStudy merging(Study other) {
        if (study.edges.isEmpty()) {
            return new OpenStudy(other, ground);
        }
        Places theirs = Places.find(other, ground.keys);
        OpenStudy grown =
                knowing(IntStream.range(0, other.edges.size()).map(theirs::row).filter(row -> row >= 0));
        Map<String, Deque<Integer>> gone = IntStream.range(0, study.edges.size())
                .filter(edge -> row(edge) < 0)
                .boxed()
                .collect(groupingBy(edge -> study.edges.get(edge).identity(), toCollection(ArrayDeque::new)));
        List<EdgeKey> unknown = new ArrayList<>();
        int[] here = new int[other.edges.size()];
        for (int edge = 0; edge < here.length; edge++) {
            Deque<Integer> same = gone.get(other.edges.get(edge).identity());
            if (theirs.row(edge) >= 0) {
                here[edge] = grown.edge(theirs.row(edge));
            } else if (same != null && !same.isEmpty()) {
                here[edge] = same.pop();
            } else {
                here[edge] = grown.study.edges.size() + unknown.size();
                unknown.add(other.edges.get(edge));
            }
        }
        return grown.knowingGone(unknown).with(changed -> changed.joining(other, edge -> here[edge]));
    }

    public Evidence evidence(FrozenCard card, double error) {
        return new Evidence(card, card.claim.renamed(vocabulary::now), this::answer, edge -> row(edge) < 0, error);
    }

    /** What a user should know about the answers. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(vocabulary.notes());
        List<String> disputed = study.log.edges().stream()
                .filter(edge -> answer(edge).kind == Answer.Kind.DISPUTED)
                .map(edge -> name(edge) + " ("
                        + study.log.standing(edge).stream()
                                .map(entry -> Words.quote(entry.text))
                                .collect(joining(", ")) + ")")
                .collect(toList());
        if (!disputed.isEmpty()) {
            warnings.add(
                    Texts.of(OpenStudy.class, "disputed", Words.edges(disputed.size()), String.join(", ", disputed)));
        }
        return warnings;
    }
}
