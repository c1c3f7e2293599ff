package org.nabla.analysis.study;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nabla.analysis.labels.CheckedTypes;
import org.nabla.analysis.labels.NearMiss;
import org.nabla.analysis.labels.TypeList;
import org.nabla.core.study.Answer;
import org.nabla.core.study.NewNames;
import org.nabla.io.text.TypeValues;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * Reads the texts of answers, and never guesses. A text is a known type, a fixed choice, or a name that the user has
 * declared new, in any letter case and spacing. Any other is unclear until the user says what it means.
 */
public final class Vocabulary {
    private static final Map<String, Answer> CHOICES = Map.of(
            TypeValues.key(CheckedTypes.CANNOT_TELL), Answer.CANNOT_TELL,
            TypeValues.key("cannot tell"), Answer.CANNOT_TELL,
            TypeValues.key(CheckedTypes.NO_SUCH_EDGE), Answer.NO_SUCH_EDGE);

    private final Map<String, String> renames;
    private final NewNames names;
    private final Set<String> known;
    private final Set<String> declared = new LinkedHashSet<>();
    private final Set<String> noLabel;
    /** The words that have a meaning, by their keys. Where two share one, only their exact spellings count. */
    private final Map<String, Set<String>> spellings = new HashMap<>();

    public Vocabulary(List<String> knownTypes, DetectionSettings settings, NewNames names) {
        this.names = names;
        renames = settings.renames();
        noLabel = Set.copyOf(settings.unlabelledTypes());
        List<String> fresh = Stream.concat(names.taken.stream(), settings.typeList().newTypes.stream())
                .collect(toList());
        Set<String> taken = fresh.stream().map(TypeValues::key).collect(toSet());
        known = knownTypes.stream()
                .filter(type -> !taken.contains(TypeValues.key(type)))
                .collect(toCollection(LinkedHashSet::new));
        Stream.of(known, fresh, names.renames.keySet(), renames.keySet(), noLabel)
                .flatMap(Collection::stream)
                .filter(word -> word.equals(renames.getOrDefault(word, word))
                        || !TypeValues.key(word).equals(TypeValues.key(renames.getOrDefault(word, word))))
                .forEach(this::learnSpelling);
        fresh.stream()
                .map(this::now)
                .filter(name ->
                        !known.contains(name) && !noLabel.contains(name) && !CHOICES.containsKey(TypeValues.key(name)))
                .forEach(declared::add);
        declared.forEach(this::learnSpelling);
    }

    private void learnSpelling(String word) {
        spellings.computeIfAbsent(TypeValues.key(word), key -> new HashSet<>()).add(word);
    }

    private String spelt(String text) {
        Set<String> words = spellings.getOrDefault(TypeValues.key(text), Set.of());
        return words.size() == 1 ? words.iterator().next() : text;
    }

    /** The name that a type has after all renames. */
    public String now(String name) {
        return name.isEmpty() ? name : spelt(TypeList.renamed(spelt(names.now(spelt(name))), renames));
    }

    /** The labels, but for new names that were copied into the type column. */
    public List<String> known() {
        return List.copyOf(known);
    }

    /** The names that count as new types, also those that no answer has yet. */
    public List<String> declared() {
        return List.copyOf(declared);
    }

    /** Everything that an answer can be without a further question. */
    public List<String> choices() {
        return Stream.of(declared, known, List.of(CheckedTypes.CANNOT_TELL, CheckedTypes.NO_SUCH_EDGE))
                .flatMap(Collection::stream)
                .collect(toList());
    }

    /** What a text means, also one that nobody has given yet. */
    public Answer read(String text) {
        String name = now(text);
        if (known.contains(name)) {
            return new Answer(Answer.Kind.KNOWN, name);
        } else if (declared.contains(name)) {
            return new Answer(Answer.Kind.NEW, name);
        } else if (noLabel.contains(name)) {
            return Answer.CANNOT_TELL;
        }
        // Our own tables write an edge with several types in these two ways.
        List<String> parts = TypeValues.names(name).stream()
                .flatMap(part -> Stream.of(part.split(";", -1)))
                .collect(toList());
        if (parts.size() > 1
                && parts.stream().map(TypeValues::trim).map(this::now).allMatch(known::contains)) {
            return new Answer(Answer.Kind.KNOWN, "");
        }
        return CHOICES.getOrDefault(TypeValues.key(name), new Answer(Answer.Kind.UNCLEAR, name));
    }

    /** A name in use that is one slip away. It is only for asking the user. */
    public Optional<String> nearSpelling(String text) {
        return NearMiss.of(
                text, Stream.concat(declared.stream(), known.stream()).collect(toList()));
    }
}
