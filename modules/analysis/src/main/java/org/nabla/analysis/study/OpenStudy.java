package org.nabla.analysis.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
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
import org.nabla.analysis.labels.CheckedTypes;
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
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;

/**
 * A study together with the network that it is about. It never changes: each step gives another.
 *
 * <p>Two numberings meet here. The network numbers its edges from 0, and such a number is called a {@code row}. The
 * study keeps its own list of the edges that it has met, which outlives any change to the file, and a place in that
 * list is called an {@code edge}. {@link #rowOf} and {@link #studyEdge} translate between the two.
 */
public final class OpenStudy {

    private final StudiedNetwork network;
    private final Study study;
    private final EdgeRowMap places;
    private final Vocabulary vocabulary;
    private final Map<Integer, Answer> answers = new HashMap<>();
    private @Nullable Proof proof;

    public OpenStudy(Study study, StudiedNetwork network) {
        this(study, network, EdgeRowMap.find(study, network.keys));
    }

    private OpenStudy(Study study, StudiedNetwork network, EdgeRowMap places) {
        this.network = network;
        this.places = places;
        this.study = study;
        vocabulary = new Vocabulary(network.known, network.settings, study.names);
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
        return network.inputs;
    }

    /** Proof lives in a stored study alone, so nothing is frozen in any other. */
    public boolean lasts() {
        return network.lasts;
    }

    EdgeKeys keys() {
        return network.keys;
    }

    /** {@code change} must add no edge. */
    public OpenStudy with(UnaryOperator<Study> change) {
        return new OpenStudy(change.apply(study), network, places);
    }

    /** Another study, laid beside the same network. */
    public OpenStudy replacedBy(Study other) {
        return new OpenStudy(other, network);
    }

    /** -1 for an edge that is gone. */
    public int rowOf(int edge) {
        return places.row(edge);
    }

    /** -1 for a row that the study does not know. */
    public int studyEdge(int row) {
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
                .filter(edge -> rowOf(edge) >= 0)
                .forEach(edge -> entry(edge).ifPresent(entry -> texts.put(rowOf(edge), entry.text)));
        return new CheckedTypes(texts);
    }

    public String identity(int row) {
        return studyEdge(row) < 0
                ? network.keys.identity(row)
                : study.edges.get(studyEdge(row)).identity();
    }

    /** Such as "a -> b", by the names of today if the edge is still there. */
    public String name(int edge) {
        EdgeKey key = study.edges.get(edge);
        return rowOf(edge) >= 0
                ? network.keys.data().edgeName(rowOf(edge))
                : Words.link(key.source.name, network.keys.data().isDirected(0), key.target.name);
    }

    /** Whether the row has the type that it had when the study first knew it. */
    public boolean keepsItsType(int row) {
        return study.edges.get(studyEdge(row)).type.equals(network.keys.type(row));
    }

    /** The study comes to know these rows, and all beside them, so that none of those can be taken for them later. */
    OpenStudy knowing(IntStream rows) {
        int[] fresh = Indices.where(network.keys.onPairsOf(rows), row -> studyEdge(row) < 0);
        return growing(Arrays.stream(fresh).mapToObj(network.keys::key).collect(toList()), fresh);
    }

    private OpenStudy growing(List<EdgeKey> keys, int[] rows) {
        return keys.isEmpty() ? this : new OpenStudy(study.withEdges(keys), network, places.and(rows));
    }

    OpenStudy knowingGone(List<EdgeKey> keys) {
        return growing(keys, keys.stream().mapToInt(key -> -1).toArray());
    }

    /** Freezes a card of these rows in this order. A negative row stands for an edge that was gone already. */
    public OpenStudy freezing(String kind, int number, Claim claim, String seed, int[] rows) {
        OpenStudy grown = knowing(Arrays.stream(rows).filter(row -> row >= 0));
        EdgeKey.End nobody = new EdgeKey.End("", "");
        AtomicInteger next = new AtomicInteger(grown.study.edges.size());
        // Only a card of format 3 comes without a seed.
        FrozenCard.Origin origin = new FrozenCard.Origin(
                seed,
                seed.isEmpty() ? ShareBounds.FLAT : ShareBounds.JEFFREYS,
                seed.isEmpty(),
                today(),
                network.inputs);
        int[] edges = Arrays.stream(rows)
                .map(row -> row >= 0 ? grown.studyEdge(row) : next.getAndIncrement())
                .toArray();
        return grown.knowingGone(Collections.nCopies(
                        next.get() - grown.study.edges.size(), new EdgeKey(nobody, nobody, "", "", 0, "", "")))
                .with(changed -> changed.with(new FrozenCard(kind, number, claim, origin, edges, false, Map.of())));
    }

    /** Freezes a further card of these rows, in the random order that belongs to just them. */
    public OpenStudy freezing(String kind, Claim claim, int[] rows) {
        String seed = DrawOrder.seed(network.settings.seed(), rows, this::identity);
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

    OpenStudy entering(Map<Integer, String> byRow, BiFunction<OpenStudy, Integer, Entry> entry) {
        OpenStudy grown = knowing(byRow.keySet().stream().mapToInt(Integer::intValue));
        List<Entry> entries =
                byRow.keySet().stream().map(row -> entry.apply(grown, row)).collect(toList());
        return entries.isEmpty() ? this : grown.with(changed -> changed.with(changed.log.with(entries)));
    }

    private Entry entry(Entry.Kind kind, int row, String text, String source, Map<String, String> notes) {
        return new Entry(
                kind,
                studyEdge(row),
                study.log.nextAsking(studyEdge(row)),
                network.keys.data().edgeId(row),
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

    public synchronized Proof proof() {
        if (proof == null) {
            proof = new Proof(study, vocabulary::now, this::answer, edge -> rowOf(edge) < 0);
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

    public int goneEdges() {
        return (int) IntStream.range(0, study.edges.size())
                .filter(edge -> rowOf(edge) < 0)
                .count();
    }

    /** With the answers in the column checked_type. See {@link AnswerColumn#addTo}. */
    public OpenStudy withColumn(boolean mirrors) {
        return AnswerColumn.addTo(this, mirrors);
    }
}
