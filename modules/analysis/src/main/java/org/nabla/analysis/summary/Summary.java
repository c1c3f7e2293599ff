package org.nabla.analysis.summary;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.nabla.io.text.Texts.say;

import com.google.gson.Gson;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.result.QuestionOrder;
import org.nabla.analysis.result.Result;
import org.nabla.core.answers.NextCheck;
import org.nabla.core.leads.Lead;
import org.nabla.core.study.Answer;
import org.nabla.plugin.settings.Score;

/**
 * A {@link Result} in words and numbers: the verdict, the new types and the leads. The window, the report and the
 * command line show it, and a project stores it.
 */
public final class Summary {
    private static final int FORMAT = 5;

    /** Enough for one sitting. */
    private static final int QUESTIONS = 20;

    // The field names are the stored format: add to them, but never rename one.
    @SuppressWarnings("unused") // read when the summary is loaded
    private final int format;

    private final String headline;
    private final List<String> verdict;
    private final List<String> aboutLabels;
    private final Score goBy;
    private final List<Card> cards;
    private final List<NamedEdge> worthLabelling;
    private final TypeNotes typeNotes;
    private final List<Question> questions;
    private final List<String> trackRecord;
    private final Map<String, Integer> typeColours;
    private final String methods;
    private final @Nullable String catchAll;
    private final boolean leadsWithNabla;

    private final @Nullable String changes;
    private final List<FoundType> foundTypes;
    private final List<String> otherDraws;
    private final List<String> aboutAnswers;
    private final List<String> unclear;

    /**
     * An {@code earlier} summary of the same leads lends what does not depend on the answers. {@code changes} says what
     * differs from the study's last run.
     */
    public Summary(Result result, @Nullable Summary earlier, @Nullable String changes) {
        List<Lead> leads = result.leads().all();
        cards = IntStream.range(0, leads.size())
                .mapToObj(i -> new Card(
                        result,
                        leads.get(i),
                        result.colours().of(leads.get(i)),
                        earlier == null ? null : earlier.cards.get(i)))
                .collect(toList());
        this.changes = changes;
        List<FoundType> found = result.newNames().stream()
                .map(name -> new FoundType(
                        result,
                        name,
                        earlier == null ? null : earlier.foundType(name).orElse(null)))
                .collect(toList());
        foundTypes = found;
        otherDraws = otherDraws(result, found);
        aboutAnswers = AnswerNotes.all(result);
        unclear = List.copyOf(result.study().words(Answer.Kind.UNCLEAR).keySet());
        List<NextCheck> sheet = new QuestionOrder(result).nextSheet();
        Verdict words = new Verdict(result, cards, found, new Advice(result, found, sheet));
        format = FORMAT;
        headline = words.headline();
        verdict = words.sentences();
        aboutLabels = new LabelNotes(result).sentences();
        goBy = result.trusted();
        leadsWithNabla = result.leadsWithNabla();
        typeNotes = earlier != null
                ? earlier.typeNotes
                : result.scores()
                        .models()
                        .map(models -> new TypeNotes(result, models))
                        .orElseGet(TypeNotes::new);
        questions = sheet.stream()
                .limit(QUESTIONS)
                .map(check -> Question.of(result, check))
                .collect(toList());
        trackRecord = new TrackRecord(result).sentences();
        typeColours = result.colours().ofTypes();
        methods = new Methods(result, cards, found, otherDraws).paragraph();
        catchAll = result.graph().types().catchAll(result.graph().known()).orElse(null);
        worthLabelling = NamedEdge.all(
                result.data(),
                result.novelty().map(scores -> scores.labels().worthLabelling()).orElse(new int[0]));
    }

    /** Nabla's own cards that add to no count, and the cards that were ended. */
    private static List<String> otherDraws(Result result, List<FoundType> found) {
        Set<String> counted = found.stream()
                .flatMap(type -> type.tallies().stream())
                .map(tally -> tally.card)
                .collect(toSet());
        return result.study().proof().cards().stream()
                .filter(evidence -> evidence.checked() > 0)
                .filter(evidence -> evidence.card.ended
                        || (evidence.card.isAutomatic() && !counted.contains(new LookUpCount(evidence).card)))
                .map(evidence ->
                        new LookUpCount(evidence).words() + (evidence.card.ended ? " " + say("Summary.ended") : ""))
                .collect(toList());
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
        return leadsWithNabla;
    }

    /** The new types, that with the most answers first. */
    public List<FoundType> foundTypes() {
        return List.copyOf(foundTypes);
    }

    public Optional<FoundType> foundType(String name) {
        return foundTypes().stream().filter(type -> type.name.equals(name)).findFirst();
    }

    /** The draws that neither a found type nor a card accounts for, a sentence for each of their cards. */
    public List<String> otherDraws() {
        return List.copyOf(otherDraws);
    }

    /** Answers that are unclear, in dispute, at odds with a label, or missing. */
    public List<String> aboutAnswers() {
        return List.copyOf(aboutAnswers);
    }

    /** The answers whose meaning the user has not said. */
    public List<String> unclear() {
        return List.copyOf(unclear);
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
        return typeNotes;
    }

    /** The most useful edges to look up next. */
    public List<Question> questions() {
        return List.copyOf(questions);
    }

    /** How often the proposed type was right. */
    public List<String> trackRecord() {
        return List.copyOf(trackRecord);
    }

    /** Whether a type has this colour, as a new name has that of a card. */
    public boolean isColourOfAType(Color colour) {
        return typeColours.containsValue(colour.getRGB());
    }

    /** Empty for a type without a colour of its own. */
    public Optional<Color> colourOf(String type) {
        return Optional.ofNullable(typeColours.get(type)).map(Color::new);
    }

    /** A paragraph for a paper. */
    public String methods() {
        return methods;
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

    /** Whether the types have colours at all. */
    public boolean coloursTypes() {
        return !typeColours.isEmpty();
    }
}
