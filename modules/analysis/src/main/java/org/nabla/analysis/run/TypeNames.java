package org.nabla.analysis.run;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.nabla.core.answers.Answers;
import org.nabla.io.network.CheckedTypes;
import org.nabla.io.network.EdgeTypes;
import org.nabla.io.text.Lookalikes;
import org.nabla.io.text.Texts;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;

/** Numbers the known types and the new names among the user's answers. Letter case does not make a name new. */
public final class TypeNames {
    private final List<String> names;
    private final Answers answers;
    private final List<String> notes = new ArrayList<>();

    TypeNames(TypedGraph graph, DetectionSettings settings, CheckedTypes checked) {
        names = new ArrayList<>(graph.labels().names());
        int known = names.size();
        Map<String, Long> counts =
                checked.all().values().stream().collect(groupingBy(text -> text, TreeMap::new, counting()));
        settings.renames().keySet().stream()
                .filter(old -> !graph.types().isRecorded(old) && !counts.containsKey(old))
                .findFirst()
                .ifPresent(old -> notes.add(Texts.of(TypeNames.class, "unusedRename", Words.quote(old))));
        Map<String, Integer> places = new HashMap<>();
        // The commoner spelling goes first, and so wins.
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .forEachOrdered(text -> places.put(text, place(EdgeTypes.renamed(text, settings.renames()), settings)));
        answers = new Answers(
                known,
                checked.all().entrySet().stream()
                        .collect(toMap(
                                Map.Entry::getKey,
                                entry -> places.getOrDefault(entry.getValue(), Answers.CANNOT_TELL))));
    }

    private int place(String name, DetectionSettings settings) {
        if (names.contains(name)) {
            return names.indexOf(name);
        }
        if (TypeValues.isMissingMark(name) || settings.unlabelledTypes().contains(name)) {
            return Answers.CANNOT_TELL;
        }
        Optional<String> same = names.stream().filter(name::equalsIgnoreCase).findFirst();
        if (same.isEmpty()) {
            Lookalikes.nearMiss(name, names)
                    .ifPresent(near ->
                            notes.add(Texts.of(TypeNames.class, "nearMiss", Words.quote(name), Words.quote(near))));
            names.add(name);
        }
        return names.indexOf(same.orElse(name));
    }

    /** The known types, then the new names, each the commonest first. */
    public List<String> all() {
        return Collections.unmodifiableList(names);
    }

    Answers answers() {
        return answers;
    }

    List<String> notes() {
        return notes;
    }
}
