package org.nabla.core.study;

import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The names that the user has declared new, and the answers that they have said to mean another name. It never changes.
 */
public final class NewNames {
    /** They stay new when the answers are copied into the type column. */
    public final SortedSet<String> taken;

    public final SortedMap<String, String> renames;

    public NewNames(Collection<String> taken, Map<String, String> renames) {
        this.taken = Collections.unmodifiableSortedSet(new TreeSet<>(taken));
        this.renames = Collections.unmodifiableSortedMap(new TreeMap<>(renames));
    }

    public NewNames taking(Collection<String> names) {
        return new NewNames(Stream.concat(taken.stream(), names.stream()).collect(toList()), renames);
    }

    /** No rename leads to another, so a name can be given back. */
    public NewNames renaming(String old, String name) {
        Map<String, String> changed = new TreeMap<>(renames);
        changed.replaceAll((from, to) -> to.equals(old) ? name : to);
        changed.put(old, name);
        changed.remove(name);
        return new NewNames(taken, changed);
    }

    public String now(String name) {
        return renames.getOrDefault(name, name);
    }
}
