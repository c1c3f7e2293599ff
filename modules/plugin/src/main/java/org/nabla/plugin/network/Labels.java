package org.nabla.plugin.network;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.nabla.core.Work;

/** Each edge's known types: its own or, where it has none, the answer in checked_type. */
public final class Labels {
    private final List<String> names;
    private final Set<String> answered;
    private final IntFunction<int[]> own;
    private final IntFunction<int[]> checked;

    public Labels(Network network, EdgeTypes types, List<String> known) {
        EdgeTypes answers = network.edgeColumns().stream()
                .filter(column ->
                        column.isChecked() && !column.id().equals(types.column().id()))
                .findFirst()
                .map(column -> new EdgeTypes(column, Work.unobserved()))
                .orElse(null);
        int[] none = {};
        names = Stream.concat(known.stream(), answers == null ? Stream.empty() : answers.knownByDefault().stream())
                .distinct()
                .collect(toList());
        answered = answers == null ? Set.of() : answers.counts().keySet();
        own = types.numbered(known);
        checked = answers == null ? edge -> none : answers.numbered(names);
    }

    /** The known types, then the new names that the user's checks gave. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** Places in {@link #names}. */
    public int[] of(int edge) {
        int[] types = own.apply(edge);
        return types.length > 0 ? types : checked.apply(edge);
    }

    public boolean has(int edge) {
        return of(edge).length > 0;
    }

    public boolean hasOwn(int edge) {
        return own.apply(edge).length > 0;
    }

    public String text(int edge) {
        return Arrays.stream(of(edge)).mapToObj(names::get).collect(joining("; "));
    }

    /** Whether the user gave this type in a check. */
    public boolean isAnswer(int type) {
        return answered.contains(names.get(type));
    }

    public boolean hasAnswers() {
        return !answered.isEmpty();
    }
}
