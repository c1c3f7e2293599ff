package org.nabla.plugin.desktop.forms;

import static java.util.Objects.requireNonNull;
import static org.nabla.io.text.Texts.say;

import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Window;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.openide.awt.Mnemonics;
import org.openide.util.Utilities;

/**
 * Lays out labelled fields in rows. A field's key names its label among the texts of the form's section, where an
 * ampersand marks the keyboard shortcut, and the key with ".tip" names its tooltip.
 */
public final class Form {
    private static final int TEXT_COLUMNS = 40;

    private final String section;
    private final JPanel panel = new JPanel(layout());
    private final Map<JComponent, JLabel> labels = new HashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<JComponent> folded = new ArrayList<>();
    private final Set<JComponent> hidden = new HashSet<>();
    private @Nullable JCheckBox fold;
    private JPanel rows = panel;
    private boolean narrow;
    private int row;

    public Form(String section) {
        this.section = section;
        panel.setBorder(BorderFactory.createEmptyBorder(6, 6, 0, 6));
    }

    /** Puts each label above its field, to fit a side panel. */
    public Form narrow() {
        narrow = true;
        panel.setBorder(null);
        return this;
    }

    public static void showAsPlainText(JComponent renderer) {
        renderer.putClientProperty("html.disable", true);
    }

    /** Takes in what was typed but not yet entered. */
    public static Number number(JSpinner spinner) {
        try {
            spinner.commitEdit();
        } catch (ParseException e) {
            // The last valid value stands.
        }
        return (Number) spinner.getValue();
    }

    public static SpinnerNumberModel anyLong() {
        return new SpinnerNumberModel(Long.valueOf(0), null, null, Long.valueOf(1));
    }

    public String text(String key, Object... arguments) {
        return say(section + "." + key, arguments);
    }

    public JPanel panel() {
        return panel;
    }

    /** The form at the top of a space that Gephi sizes. */
    public JPanel atTop() {
        JPanel top = new JPanel(new BorderLayout());
        top.add(panel, BorderLayout.NORTH);
        return top;
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    public void introduction(String key) {
        paragraph(text(key)).setRows(2);
    }

    public JTextArea paragraph(String content) {
        JTextArea text = remark(1);
        text.setText(content);
        text.setColumns(TEXT_COLUMNS);
        return text;
    }

    /** A part without a label, which takes the full width and any spare height. */
    public void addWide(JComponent part) {
        place(part, 0, 2, true);
    }

    public JTextArea remark(int rows) {
        JTextArea text = Dialogs.wrapping(rows);
        place(text, 0, 2, false);
        return text;
    }

    /** Each value is named by the key, a dot and the value. */
    public <T> Choice<T> choice(String key, List<T> values) {
        return choice(key, values, value -> text(key + "." + value));
    }

    public <T> Choice<T> choice(String key, List<T> values, Function<T, String> name) {
        Choice<T> choice = new Choice<>(values, name);
        choice.box().addActionListener(event -> changed());
        labelled(key, choice.box(), choice.box());
        return choice;
    }

    public JSpinner spinner(String key, SpinnerNumberModel model) {
        JSpinner spinner = new JSpinner(model);
        JFormattedTextField field = ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
        field.setColumns(6);
        field.setHorizontalAlignment(SwingConstants.LEADING);
        field.setToolTipText(text(key + ".tip"));
        spinner.addChangeListener(event -> changed());
        labelled(key, spinner, spinner);
        return spinner;
    }

    public JTextField textField(String key) {
        JTextField field = new JTextField();
        field.addCaretListener(event -> changed());
        labelled(key, field, field);
        return field;
    }

    public JCheckBox checkBox(String key) {
        JCheckBox box = described(new JCheckBox(), key);
        box.addItemListener(event -> changed());
        place(box, 0, 2, false);
        return box;
    }

    public JButton button(String key, Runnable action) {
        JButton button = described(new JButton(), key);
        button.addActionListener(event -> action.run());
        return button;
    }

    public void buttons(JButton... buttons) {
        JPanel line = new JPanel(new MigLayout("insets 0"));
        Arrays.stream(buttons).forEach(line::add);
        place(line, 1, 1, false);
    }

    public void addScrolling(String key, JComponent content) {
        labelled(key, content, new JScrollPane(content));
    }

    /** Like {@link #foldFromHere}, but the fields unfold to the side, so that a long form still fits a low screen. */
    public void foldBeside(String key) {
        foldFromHere(key);
        rows = new JPanel(layout());
        rows.setBorder(BorderFactory.createEmptyBorder(0, 14, 0, 0));
        panel.add(rows, "cell 2 0 1 " + row + ", top, growx");
        folded.add(rows);
        updateVisibility(rows);
        narrow = true;
    }

    /** The fields added after this stay out of sight until the user asks for them. */
    public void foldFromHere(String key) {
        JCheckBox toggle = described(new JCheckBox(), key);
        toggle.setIcon(UIManager.getIcon("Tree.collapsedIcon"));
        toggle.setSelectedIcon(UIManager.getIcon("Tree.expandedIcon"));
        toggle.setFont(toggle.getFont().deriveFont(Font.BOLD));
        toggle.addItemListener(event -> {
            folded.forEach(this::updateVisibility);
            resize();
        });
        place(toggle, 0, 2, false);
        fold = toggle;
    }

    public void unfold() {
        requireNonNull(fold).setSelected(true);
    }

    public void show(JComponent field, boolean shown) {
        Stream.concat(Stream.of(field), Stream.ofNullable(labels.get(field))).forEach(part -> {
            if (shown ? hidden.remove(part) : hidden.add(part)) {
                updateVisibility(part);
            }
        });
    }

    private void updateVisibility(JComponent part) {
        part.setVisible(!hidden.contains(part) && (fold == null || fold.isSelected() || !folded.contains(part)));
    }

    /** Fits the dialog to the fields now shown. */
    public void resize() {
        Window window = SwingUtilities.getWindowAncestor(panel);
        if (window instanceof Dialog) {
            window.pack();
            Rectangle screen = Utilities.getUsableScreenBounds(window.getGraphicsConfiguration());
            window.setLocation(
                    Math.max(screen.x, Math.min(window.getX(), screen.x + screen.width - window.getWidth())),
                    Math.max(screen.y, Math.min(window.getY(), screen.y + screen.height - window.getHeight())));
        }
    }

    private <B extends AbstractButton> B described(B button, String key) {
        Mnemonics.setLocalizedText(button, text(key));
        button.setToolTipText(text(key + ".tip"));
        return button;
    }

    private void labelled(String key, JComponent field, JComponent shown) {
        JLabel label = new JLabel();
        Mnemonics.setLocalizedText(label, text(key));
        label.setLabelFor(field);
        label.setToolTipText(text(key + ".tip"));
        field.setToolTipText(text(key + ".tip"));
        labels.put(field, label);
        place(label, 0, narrow ? 2 : 1, false);
        place(shown, narrow ? 0 : 1, narrow ? 2 : 1, shown instanceof JScrollPane);
    }

    private static MigLayout layout() {
        return new MigLayout("insets 0, gap 8 5, hidemode 3, fill", "[][grow]");
    }

    /** In one of two columns, or across both. Wrapped text has to be allowed to shrink, or it would only ever grow. */
    private void place(JComponent part, int column, int width, boolean stretches) {
        String cell = "cell " + column + " " + row + " " + width + " 1, ";
        rows.add(part, cell + (stretches ? "grow, pushy" : "growx") + (part instanceof JLabel ? "" : ", wmin 10"));
        row += column + width == 2 ? 1 : 0;
        if (fold != null) {
            folded.add(part);
            updateVisibility(part);
        }
    }
}
