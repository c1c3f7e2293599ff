package org.nabla.analysis.labels;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toUnmodifiableList;
import static org.nabla.io.text.Texts.unusable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said that the words for types mean, in labels and in answers. {@link EdgeTypes} adds the defaults
 * for all other words. It never changes.
 */
public final class TypeList {
    public static final TypeList DEFAULTS = new TypeList(null, List.of(), Map.of(), List.of(), List.of(), false);

    /** The only known types; null if every word that names a type is one. */
    public final @Nullable List<String> known;

    public final List<String> noLabel;

    /** The name that a word is read as. A word that is read as itself is exempt from the defaults. */
    public final SortedMap<String, String> readAs;

    /** The words whose edges are turned round. */
    public final SortedSet<String> reversed;

    public final SortedSet<String> newTypes;

    /** Whether each spelling is a type of its own and "unknown" is a type, as in projects up to format 4. */
    public final boolean exact;

    public TypeList(
            @Nullable List<String> known,
            Collection<String> noLabel,
            Map<String, String> readAs,
            Collection<String> reversed,
            Collection<String> newTypes,
            boolean exact) {
        this.known = known == null ? null : List.copyOf(known);
        this.noLabel = noLabel.stream().distinct().collect(toUnmodifiableList());
        this.readAs = Collections.unmodifiableSortedMap(new TreeMap<>(readAs));
        this.reversed = Collections.unmodifiableSortedSet(new TreeSet<>(reversed));
        this.newTypes = Collections.unmodifiableSortedSet(new TreeSet<>(newTypes));
        this.exact = exact;
    }

    /** Follows a chain of renames to its end. */
    public static String renamed(String name, Map<String, String> renames) {
        List<String> chain = chain(name, renames);
        return chain.get(chain.size() - 1);
    }

    /** The name, and each that it is read as in turn. A circle is refused. */
    static List<String> chain(String name, Map<String, String> renames) {
        List<String> chain = new ArrayList<>(List.of(name));
        for (String last = name; !last.equals(renames.getOrDefault(last, last)); chain.add(last)) {
            last = renames.getOrDefault(last, last);
            if (chain.contains(last)) {
                throw unusable("TypeList.circleOfRenames", new TreeSet<>(chain));
            }
        }
        return chain;
    }

    /** With a later list, whose word on a name replaces this one's. */
    public TypeList and(TypeList later) {
        Map<String, String> all = new TreeMap<>(readAs);
        all.putAll(later.readAs);
        // The later list may have turned a rename round.
        later.readAs.forEach((name, meant) -> {
            if (!later.readAs.containsKey(meant)) {
                all.remove(meant, name);
            }
        });
        return new TypeList(
                later.known == null ? known : later.known,
                joined(noLabel.stream().filter(name -> !later.newTypes.contains(name)), later.noLabel),
                all,
                joined(reversed.stream().filter(name -> !later.readAs.containsKey(name)), later.reversed),
                joined(newTypes.stream().filter(name -> !later.noLabel.contains(name)), later.newTypes),
                exact || later.exact);
    }

    public TypeList withNewTypes(Collection<String> names) {
        return and(new TypeList(null, List.of(), Map.of(), List.of(), names, false));
    }

    private static List<String> joined(Stream<String> first, Collection<String> then) {
        return Stream.concat(first, then.stream()).collect(toList());
    }
}
