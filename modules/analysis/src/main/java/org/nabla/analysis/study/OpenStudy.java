package org.nabla.analysis.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static org.nabla.io.text.Texts.unusable;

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
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.math.Indices;
import org.nabla.core.study.Answer;
import org.nabla.core.study.Claim;
import org.nabla.core.study.DrawOrder;
import org.nabla.core.study.EdgeKey;
import org.nabla.core.study.Entry;
import org.nabla.core.study.FrozenCard;
import org.nabla.core.study.Proof;
import org.nabla.core.study.ShareBounds;
import org.nabla.core.study.Study;
import org.nabla.io.network.CheckedTypes;
import org.nabla.io.text.TypeValues;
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
        final boolean lasts;

        /** {@code inputs} names the files with their checksums. {@code lasts} says whether the study is stored. */
        public Ground(
                EdgeKeys keys, List<String> known, DetectionSettings settings, List<String> inputs, boolean lasts) {
            this.lasts = lasts;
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
    private @Nullable Proof proof;

    public OpenStudy(Study study, Ground ground) {
        this(study, ground, Places.find(study, ground.keys));
    }

    private OpenStudy(Study study, Ground ground, Places places) {
        this.ground = ground;
        this.places = places;
        this.study = study;
        vocabulary = new Vocabulary(ground.known, ground.settings, study.names);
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

    /** Proof lives in a stored study alone, so nothing is frozen in any other. */
    public boolean lasts() {
        return ground.lasts;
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
                .forEach(entry -> entry.notes.forEach((title, text) ->
                        notes.merge(title, text, (one, other) -> one.contains(other) ? one : one + "; " + other)));
        return notes;
    }

    /** The answers as the column checked_type shows them. */
    public CheckedTypes checked() {
        SortedMap<Integer, String> texts = new TreeMap<>();
        study.log.edges().stream()
                .filter(edge -> row(edge) >= 0)
                .forEach(edge -> entry(edge).ifPresent(entry -> texts.put(row(edge), entry.text)));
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
        int[] fresh = Indices.where(ground.keys.onPairsOf(rows), row -> edge(row) < 0);
        return growing(Arrays.stream(fresh).mapToObj(ground.keys::key).collect(toList()), fresh);
    }

    private OpenStudy growing(List<EdgeKey> keys, int[] rows) {
        return keys.isEmpty() ? this : new OpenStudy(study.withEdges(keys), ground, places.and(rows));
    }

    private OpenStudy knowingGone(List<EdgeKey> keys) {
        return growing(keys, keys.stream().mapToInt(key -> -1).toArray());
    }

    /** Freezes a card of these rows in this order. A negative row stands for an edge that was gone already. */
    public OpenStudy freezing(String kind, int number, Claim claim, String seed, int[] rows) {
        OpenStudy grown = knowing(Arrays.stream(rows).filter(row -> row >= 0));
        EdgeKey.End nobody = new EdgeKey.End("", "");
        AtomicInteger next = new AtomicInteger(grown.study.edges.size());
        // Only a card of format 3 comes without a seed.
        FrozenCard.Origin origin = new FrozenCard.Origin(
                seed, seed.isEmpty() ? ShareBounds.FLAT : ShareBounds.JEFFREYS, seed.isEmpty(), today(), ground.inputs);
        int[] edges = Arrays.stream(rows)
                .map(row -> row >= 0 ? grown.edge(row) : next.getAndIncrement())
                .toArray();
        return grown.knowingGone(Collections.nCopies(
                        next.get() - grown.study.edges.size(), new EdgeKey(nobody, nobody, "", "", 0, "", "")))
                .with(changed -> changed.with(new FrozenCard(kind, number, claim, origin, edges, false, Map.of())));
    }

    /** Freezes a further card of these rows, in the random order that belongs to just them. */
    public OpenStudy freezing(String kind, Claim claim, int[] rows) {
        String seed = DrawOrder.seed(ground.settings.seed(), rows, this::identity);
        return freezing(kind, study.freeNumber(kind), claim, seed, DrawOrder.of(rows, this::identity, seed));
    }

    /** The questions have come to these rows, each with the reason that was given for it. */
    public OpenStudy asking(Map<Integer, String> reasons, String source) {
        return entering(
                reasons,
                (grown, row) -> grown.entry(Entry.Kind.QUESTION, row, reasons.getOrDefault(row, ""), source, Map.of()));
    }

    /** With the user's own word on some rows, which goes before all earlier answers. An empty text takes them back. */
    public OpenStudy deciding(Map<Integer, String> texts, String source, Map<String, String> notes) {
        return entering(new TreeMap<>(texts), (grown, row) -> {
            String text = texts.getOrDefault(row, "");
            return grown.entry(text.isEmpty() ? Entry.Kind.WITHDRAWAL : Entry.Kind.ANSWER, row, text, source, notes);
        });
    }

    private OpenStudy entering(Map<Integer, String> byRow, BiFunction<OpenStudy, Integer, Entry> entry) {
        OpenStudy grown = knowing(byRow.keySet().stream().mapToInt(Integer::intValue));
        List<Entry> entries =
                byRow.keySet().stream().map(row -> entry.apply(grown, row)).collect(toList());
        return entries.isEmpty() ? this : grown.with(changed -> changed.with(changed.log.with(entries)));
    }

    private Entry entry(Entry.Kind kind, int row, String text, String source, Map<String, String> notes) {
        return new Entry(
                kind,
                edge(row),
                study.log.nextAsking(edge(row)),
                ground.keys.data().edgeId(row),
                text,
                today(),
                source,
                notes);
    }

    /** The user has said that these texts name new types. One that has a meaning already keeps it. */
    public OpenStudy declaring(Collection<String> texts) {
        OpenStudy open = this;
        for (String text : texts) {
            Answer meant = open.vocabulary.read(TypeValues.trim(text));
            if (meant.kind == Answer.Kind.UNCLEAR && !meant.name.isEmpty()) {
                open = open.with(changed -> changed.with(changed.names.taking(List.of(meant.name))));
            }
        }
        return open;
    }

    /** The user has said that a text means this name. A name that is not in use, the text itself too, is a new type. */
    public OpenStudy meaning(String text, String name) {
        return with(changed -> changed.with(changed.names.renaming(text, name))).declaring(List.of(name));
    }

    /** With what the network's column checked_type says. Where that {@code mirrors} the study, as in a project, each
     * difference is an edit of the user's. In any other file it may be an old copy, and so overrules nothing.
     */
    public OpenStudy withColumn(boolean mirrors) {
        CheckedTypes before = checked();
        Map<Integer, String> edits = new TreeMap<>(CheckedTypes.in(ground.keys.data(), ground.keys.types())
                .map(column -> column.changesSince(before))
                .orElse(Map.of()));
        // The cell of an edge with several answers is also empty while they are in dispute.
        edits.entrySet()
                .removeIf(edit -> edit.getValue().isEmpty()
                        && !(mirrors
                                && study.log.standing(edge(edit.getKey())).stream()
                                                .map(entry -> entry.text)
                                                .distinct()
                                                .count()
                                        == 1));
        // Nabla 1.3 showed a renamed answer under its new name.
        edits.entrySet().removeIf(edit -> edit.getValue().equals(study.names.now(before.of(edit.getKey()))));
        return mirrors
                ? deciding(edits, Entry.COLUMN, Map.of())
                : entering(edits, (grown, row) -> {
                    String text = edits.getOrDefault(row, "");
                    int edge = grown.edge(row);
                    return new Entry(
                            Entry.Kind.ANSWER,
                            edge,
                            study.log.askingOfUnmarked(edge, text),
                            ground.keys.data().edgeId(row),
                            text,
                            today(),
                            Entry.COLUMN,
                            Map.of());
                });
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

    public synchronized Proof proof() {
        if (proof == null) {
            proof = new Proof(study, vocabulary::now, this::answer, edge -> row(edge) < 0);
        }
        return proof;
    }

    /** The texts of one kind of answer by their meanings, the commonest first, each with the number of its edges. */
    public Map<String, Integer> words(Answer.Kind kind) {
        return study.log.edges().stream()
                .flatMap(edge -> kind == Answer.Kind.UNCLEAR
                        ? study.log.standing(edge).stream().map(entry -> vocabulary.read(entry.text))
                        : Stream.of(answer(edge)))
                .filter(answer -> answer.kind == kind)
                .collect(groupingBy(answer -> answer.name, TreeMap::new, Collectors.summingInt(answer -> 1)))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Integer::sum, LinkedHashMap::new));
    }

    /**
     * Refuses a network that lacks most of the study's edges although it is not that much smaller. One that has only
     * lost edges keeps about as large a share of the study's as of its own.
     */
    public OpenStudy checkedAgainst(StoredStudy.Input last) {
        long found = IntStream.range(0, study.edges.size())
                .filter(edge -> row(edge) >= 0)
                .count();
        double expected = (study.edges.size() - last.goneEdges)
                * Math.min(1, ground.keys.data().edgeCount() / Math.max(1.0, last.edges));
        if (2 * found < expected && (last.files.isEmpty() || !last.files.equals(ground.inputs))) {
            throw unusable("OpenStudy.otherNetwork", Words.number(found), Words.edges(study.edges.size()));
        }
        return this;
    }

    public int goneEdges() {
        return (int) IntStream.range(0, study.edges.size())
                .filter(edge -> row(edge) < 0)
                .count();
    }

    /** What a user should know about the answers. */
    public List<String> warnings() {
        return AnswerWarnings.of(this);
    }
}
