package org.nabla.analysis.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nabla.core.study.Answer;
import org.nabla.core.study.Entry;
import org.nabla.core.study.NewNames;
import org.nabla.core.study.Study;
import org.nabla.io.network.EdgeTypes;
import org.nabla.io.text.Lookalikes;
import org.nabla.io.text.Texts;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;

/** Reads the texts of answers. This is the one place where a text becomes a known type, a new one, or neither. */
public final class Vocabulary {
    /** One answer may be a note or a slip of the pen. */
    private static final int FEWEST_TO_COUNT = 2;

    private static final Pattern NOT_KNOWING = words("notKnowing");
    private static final Pattern NO_SUCH_EDGE = words("noSuchEdge");
    private static final Pattern JOINER = Pattern.compile("(?i)\\s*[;,|/+&]\\s*|\\s+(and|or)\\s+");
    private static final Pattern SHORT_WORD = Pattern.compile("(?<![\\p{L}\\p{N}])\\p{L}{1,2}(?![\\p{L}\\p{N}])");

    private final DetectionSettings settings;
    private final NewNames names;
    private final Set<String> known;
    /** The names that are in use, by their plain form. */
    private final Map<String, String> spelling = new HashMap<>();

    private final Map<String, Answer> meaning = new HashMap<>();
    private final Map<String, Integer> counts = new TreeMap<>();
    private final Map<String, String> slips = new TreeMap<>();

    Vocabulary(List<String> knownTypes, DetectionSettings settings, Study study) {
        this.settings = settings;
        names = study.names;
        known = new LinkedHashSet<>(knownTypes);
        known.removeAll(names.taken);
        Map<String, Set<Integer>> edgesOfText = study.log.entries().stream()
                .filter(Entry::isStandingAnswer)
                .collect(groupingBy(entry -> entry.text, TreeMap::new, mapping(entry -> entry.edge, toSet())));
        // The commoner spelling goes first, and so wins.
        List<String> texts = edgesOfText.entrySet().stream()
                .sorted(Comparator.comparingInt(text -> -text.getValue().size()))
                .map(Map.Entry::getKey)
                .collect(toList());
        Stream.of(known, names.taken, names.renames.keySet(), settings.renames().keySet(), texts)
                .flatMap(Collection::stream)
                .forEach(name -> spelling.putIfAbsent(Lookalikes.plain(name), name));
        Map<String, Set<Integer>> edgesOfName = new TreeMap<>();
        for (String text : texts) {
            Answer answer = alone(text);
            meaning.put(text, answer);
            if (answer.kind == Answer.Kind.LONE_NAME) {
                edgesOfName
                        .computeIfAbsent(answer.name, name -> new HashSet<>())
                        .addAll(edgesOfText.getOrDefault(text, Set.of()));
            }
        }
        edgesOfName.forEach((name, edges) -> {
            if (edges.size() >= FEWEST_TO_COUNT
                    || names.taken.stream().map(this::now).anyMatch(name::equals)) {
                counts.put(name, 0);
            }
        });
        meaning.replaceAll((text, answer) -> answer.kind == Answer.Kind.LONE_NAME
                ? counted(answer, edgesOfText.getOrDefault(text, Set.of()).size())
                : answer);
    }

    private static Pattern words(String key) {
        return Pattern.compile(
                Texts.of(Vocabulary.class, key), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
    }

    private Answer counted(Answer lone, int edges) {
        String name = counts.containsKey(lone.name)
                ? lone.name
                : slip(lone.name, counts.keySet()).orElse(null);
        if (name == null) {
            return lone;
        }
        counts.merge(name, edges, Integer::sum);
        return new Answer(Answer.Kind.NEW, name);
    }

    /** The name that a type has after all renames. */
    public String now(String name) {
        return EdgeTypes.renamed(names.now(name), settings.renames());
    }

    /** What a text means, also one that nobody has given yet. */
    public Answer read(String text) {
        Answer answer = meaning.containsKey(text) ? meaning.get(text) : alone(text);
        return answer.kind == Answer.Kind.LONE_NAME && counts.containsKey(answer.name)
                ? new Answer(Answer.Kind.NEW, answer.name)
                : answer;
    }

    private String spelt(String text) {
        boolean exact = known.contains(text)
                || names.taken.contains(text)
                || Lookalikes.plain(text).isEmpty();
        return now(exact ? text : spelling.getOrDefault(Lookalikes.plain(text), text));
    }

    /** Whatever may be a new type is a lone name here. */
    private Answer alone(String text) {
        String name = spelt(text);
        if (known.contains(text) || (known.contains(name) && !text.contains("?"))) {
            return new Answer(Answer.Kind.KNOWN, name);
        } else if (NO_SUCH_EDGE.matcher(text.replace('_', ' ')).find()) {
            return Answer.NO_SUCH_EDGE;
        } else if (saysNothing(text) || settings.unlabelledTypes().stream().anyMatch(name::equalsIgnoreCase)) {
            return Answer.CANNOT_TELL;
        }
        Optional<String> meant = names.taken.contains(name) ? Optional.empty() : slip(name, known);
        if (meant.isPresent()) {
            return new Answer(Answer.Kind.KNOWN, meant.get());
        }
        List<Boolean> parts = TypeValues.names(text).stream()
                .flatMap(JOINER::splitAsStream)
                .map(part -> known.contains(spelt(part))
                        || Lookalikes.nearMiss(part, known).isPresent())
                .collect(toList());
        if (parts.size() > 1 && parts.contains(true)) {
            return parts.contains(false) ? Answer.CANNOT_TELL : new Answer(Answer.Kind.KNOWN, "");
        }
        return new Answer(Answer.Kind.LONE_NAME, name);
    }

    /** A bare sign is a type only where the known types are signs too. */
    private boolean saysNothing(String text) {
        Predicate<String> isSign = name -> name.codePoints().noneMatch(Character::isLetterOrDigit);
        return TypeValues.isMissingMark(text)
                || NOT_KNOWING.matcher(text.replace('_', ' ')).find()
                || (isSign.test(text)
                        && (Lookalikes.plain(text).isEmpty() || known.stream().noneMatch(isSign)));
    }

    /** Names such as "afferent" and "efferent", or "layer A" and "layer B", differ by one letter on purpose. */
    private Optional<String> slip(String name, Collection<String> inUse) {
        UnaryOperator<String> stem =
                text -> Lookalikes.plain(SHORT_WORD.matcher(text).replaceAll(""));
        Optional<String> meant = Lookalikes.nearMiss(
                name,
                inUse.stream()
                        .filter(other -> other.regionMatches(true, 0, name, 0, 1)
                                && !stem.apply(other).equals(stem.apply(name)))
                        .collect(toList()));
        meant.ifPresent(other -> slips.put(name, other));
        return meant;
    }

    /** The new names that count, the commonest first, each with the number of its answers. */
    public Map<String, Integer> newNames() {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Integer::sum, LinkedHashMap::new));
    }

    /** What a user should know about how the texts were read. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        slips.forEach((slip, meant) -> {
            if (meaning.containsKey(slip)) {
                notes.add(Texts.of(Vocabulary.class, "slip", Words.quote(slip), Words.quote(meant)));
            }
        });
        Set<String> lone = meaning.values().stream()
                .filter(answer -> answer.kind == Answer.Kind.LONE_NAME)
                .map(answer -> answer.name)
                .collect(toCollection(TreeSet::new));
        if (!lone.isEmpty()) {
            notes.add(Texts.of(Vocabulary.class, "lone", Words.quote(lone)));
        }
        return notes;
    }
}
