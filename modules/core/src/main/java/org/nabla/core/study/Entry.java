package org.nabla.core.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** One line of a study's log: an edge was asked about, or an answer was given for it. No line is ever dropped. */
public final class Entry {
    /** The source of answers that were typed in Nabla's window. */
    public static final String WINDOW = "window";
    /** The source of answers that stood in the network's own column. */
    public static final String COLUMN = "checked_type";

    /** A place in {@link Study#edges}. */
    public final int edge;
    /** The id by which the source called the edge. */
    public final String id;
    /** As it was written; empty for a question. */
    public final String text;

    public final String date;
    /** A sheet's name, {@link #WINDOW} or {@link #COLUMN}. */
    public final String source;
    /** A sheet's further cells by their titles, such as who looked and where. */
    public final Map<String, String> notes;
    /** Whether a later answer has taken its place. */
    public final boolean replaced;

    public Entry(
            int edge, String id, String text, String date, String source, Map<String, String> notes, boolean replaced) {
        this.edge = edge;
        this.id = id;
        this.text = text;
        this.date = date;
        this.source = source;
        this.notes = Collections.unmodifiableMap(new LinkedHashMap<>(notes));
        this.replaced = replaced;
    }

    public boolean isStandingAnswer() {
        return !replaced && !text.isEmpty();
    }

    Entry changed(int otherEdge, Map<String, String> moreNotes, boolean isReplaced) {
        Map<String, String> all = new LinkedHashMap<>(notes);
        all.putAll(moreNotes);
        return new Entry(otherEdge, id, text, date, source, all, isReplaced);
    }

    boolean repeats(Entry other) {
        return source.equals(other.source) && text.equals(other.text) && (!text.isEmpty() || id.equals(other.id));
    }
}
