package org.nabla.plugin.desktop.forms;

import static java.util.stream.Collectors.toList;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import org.nabla.io.text.Words;

/** A drop-down list of values, shown as plain text. */
public final class Choice<T> {
    private final Function<T, String> name;
    private List<T> values = List.of();
    private final JComboBox<String> box = new JComboBox<>();

    public Choice(List<T> values, Function<T, String> name) {
        this.name = name;
        DefaultListCellRenderer plain = new DefaultListCellRenderer();
        Form.showAsPlainText(plain);
        box.setRenderer(plain);
        fill(values);
    }

    /** Replaces the values, and selects one. */
    public void offer(List<T> others, T selected) {
        fill(others);
        select(selected);
    }

    private void fill(List<T> others) {
        values = List.copyOf(others);
        box.removeAllItems();
        Map<String, Integer> seen = new HashMap<>();
        for (T value : values) {
            // A combo box cannot tell equal texts apart.
            String text = Words.shortened(name.apply(value));
            int number = seen.merge(text, 1, Integer::sum);
            box.addItem(number == 1 ? text : text + " (" + number + ")");
        }
    }

    /** The values, after an entry that stands for none of them. */
    public static <T> List<Optional<T>> orNone(List<T> values) {
        return Stream.concat(Stream.of(Optional.<T>empty()), values.stream().map(Optional::of))
                .collect(toList());
    }

    public JComboBox<String> box() {
        return box;
    }

    public List<T> values() {
        return values;
    }

    public T selected() {
        return values.get(Math.max(0, box.getSelectedIndex()));
    }

    public void select(T value) {
        box.setSelectedIndex(Math.max(0, values.indexOf(value)));
    }
}
