package org.nabla.analysis.cards;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.leads.Lead;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.Score;

/** The verdict and the cards of one run. A project keeps it, so that the window can show it again. */
public final class Digest {
    private static final int FORMAT = 4;
    /** From this format on, look-ups can go on without a new run. */
    private static final int WITH_DRAWS = 3;

    private static final int OLDEST_FORMAT = 2;

    /** Enough for one sitting. */
    private static final int QUESTIONS = 20;

    // The field names are the stored format: add to them, but never rename one.
    private final int format;
    private final String headline;
    private final List<String> verdict;
    private final List<String> aboutLabels;
    private final Score goBy;
    private final List<Card> cards;
    private final List<NamedEdge> worthLabelling;

    // These are missing from format 2.
    private final @Nullable TypeNotes typeNotes;
    private final @Nullable List<Question> questions;
    private final @Nullable List<String> trackRecord;
    private final @Nullable Map<String, Integer> typeColours;
    private final @Nullable String methods;
    private final @Nullable String catchAll;
    private final @Nullable Boolean leadsWithNabla;
    // These are missing up to format 3.
    private final @Nullable List<Offer> offers;
    private final @Nullable String changes;
    private final @Nullable String newNames;

    public Digest(Outcome outcome) {
        this(outcome, new Changes());
    }

    public Digest(Outcome outcome, Changes changes) {
        this(outcome, null, changes.sentence(outcome).orElse(null));
    }

    /** An {@code earlier} digest of the same leads lends what does not depend on the answers. */
    public Digest(Outcome outcome, @Nullable Digest earlier) {
        this(outcome, earlier, null);
    }

    private Digest(Outcome outcome, @Nullable Digest earlier, @Nullable String changes) {
        List<Lead> leads = outcome.leads().all();
        cards = IntStream.range(0, leads.size())
                .mapToObj(i -> new Card(outcome, leads.get(i), earlier == null ? null : earlier.cards.get(i)))
                .collect(toList());
        this.changes = changes;
        Map<String, Integer> counts = outcome.study().vocabulary().newNames();
        newNames = counts.isEmpty()
                ? null
                : Texts.of(
                        Digest.class,
                        "newNames",
                        counts.entrySet().stream()
                                .map(name -> Words.quote(name.getKey()) + " (" + Words.number(name.getValue()) + ")")
                                .collect(joining(", ")));
        offers = Offer.all(outcome, cards);
        Verdict words = new Verdict(outcome, cards);
        format = FORMAT;
        headline = words.headline();
        verdict = words.sentences();
        aboutLabels = new LabelNotes(outcome).sentences();
        goBy = outcome.trusted();
        leadsWithNabla = outcome.leadsWithNabla();
        typeNotes = earlier != null
                ? earlier.typeNotes
                : outcome.detection()
                        .learnt()
                        .map(learnt -> new TypeNotes(outcome, learnt))
                        .orElse(null);
        questions = outcome.conclusions().nextChecks(QUESTIONS, Set.of(), null).stream()
                .map(check -> Question.of(outcome, check))
                .collect(toList());
        trackRecord = new TrackRecord(outcome).sentences();
        typeColours = outcome.colours().ofTypes();
        methods = new Methods(outcome, cards).paragraph();
        catchAll = outcome.graph().types().catchAll(outcome.graph().known()).orElse(null);
        worthLabelling = NamedEdge.all(
                outcome.data(),
                outcome.novelty()
                        .map(scores -> scores.labels().worthLabelling())
                        .orElse(new int[0]));
    }

    /** Reads what {@link #toJson} wrote; empty if the text is damaged. */
    public static Optional<Digest> fromJson(String json) {
        try {
            return Optional.ofNullable(new Gson().fromJson(json, Digest.class))
                    .filter(read -> read.format >= OLDEST_FORMAT
                            && Stream.of(
                                            read.headline,
                                            read.verdict,
                                            read.aboutLabels,
                                            read.goBy,
                                            read.cards,
                                            read.worthLabelling)
                                    .allMatch(Objects::nonNull));
        } catch (JsonParseException e) {
            return Optional.empty();
        }
    }

    public String toJson() {
        return new Gson().toJson(this);
    }

    public String headline() {
        return headline;
    }

    /** What was found, how far to trust it, and what to do next. */
    public List<String> verdict() {
        return List.copyOf(verdict);
    }

    /** How the labels are uneven, where nothing can be told, and which edges were not searched. */
    public List<String> aboutLabels() {
        return List.copyOf(aboutLabels);
    }

    public Score goBy() {
        return goBy;
    }

    /** Whether D-Top comes before the cards. */
    public boolean leadsWithNabla() {
        return leadsWithNabla == null ? goBy == Score.NABLA : leadsWithNabla;
    }

    /** Whether an earlier release made these cards, so that this one's fit would not give them again. */
    public boolean isOfEarlierRelease() {
        return format < WITH_DRAWS;
    }

    /** Whether its cards have draws that no study holds yet. */
    public boolean predatesStudies() {
        return format == WITH_DRAWS;
    }

    /** The cards of the user's own that would be of use now. */
    public List<Offer> offers() {
        return offers == null ? List.of() : List.copyOf(offers);
    }

    /** The names that count as new types, with the numbers of their answers. */
    public Optional<String> newNames() {
        return Optional.ofNullable(newNames);
    }

    /** What has changed since the study's last run. */
    public Optional<String> changes() {
        return Optional.ofNullable(changes);
    }

    public List<Card> cards(Lead.Kind kind) {
        return cards.stream().filter(card -> card.kind() == kind).collect(toList());
    }

    public Optional<Card> card(Lead.Kind kind, int number) {
        return cards(kind).stream().filter(card -> card.number() == number).findFirst();
    }

    public TypeNotes typeNotes() {
        return typeNotes == null ? new TypeNotes() : typeNotes;
    }

    /** The most useful edges to look up next. */
    public List<Question> questions() {
        return questions == null ? List.of() : List.copyOf(questions);
    }

    /** How often the proposed type was right. */
    public List<String> trackRecord() {
        return trackRecord == null ? List.of() : List.copyOf(trackRecord);
    }

    /** Whether a type has this colour, as a new name has that of a card. */
    public boolean isColourOfAType(Color colour) {
        return typeColours != null && typeColours.containsValue(colour.getRGB());
    }

    /** Empty for a type without a colour of its own. */
    public Optional<Color> colourOf(String type) {
        return Optional.ofNullable(typeColours)
                .map(colours -> colours.get(type))
                .map(Color::new);
    }

    /** A paragraph for a paper; empty if an earlier release made this digest. */
    public String methods() {
        return Objects.toString(methods, "");
    }

    /** A common known type that may mean no type in particular. */
    public Optional<String> catchAll() {
        return Optional.ofNullable(catchAll);
    }

    /** Candidate types, then blind spots, subtypes and the user's own cards. */
    public List<Card> cards() {
        return List.copyOf(cards);
    }

    /** Random unlabelled edges, from the part that cannot be told if there is one. */
    public List<NamedEdge> worthLabelling() {
        return List.copyOf(worthLabelling);
    }
}
