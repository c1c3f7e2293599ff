package org.nabla.plugin.window;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.nabla.analysis.study.Vocabulary;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;
import org.nabla.plugin.desktop.forms.Dialogs;
import org.nabla.plugin.desktop.forms.Form;

/**
 * A field for a type's name, which offers and completes the names that are in use. SwingX's completion does not fit: it
 * ignores letter case, and so would turn a typed name into another one without asking.
 */
final class NameField {
    private final Form form;
    private final JComboBox<String> box = new JComboBox<>();
    private final JTextField text;
    private List<String> names = List.of();

    NameField(Form form, Runnable entered) {
        this.form = form;
        DefaultListCellRenderer plain = new DefaultListCellRenderer();
        Form.showAsPlainText(plain);
        box.setRenderer(plain);
        box.setEditable(true);
        box.setPrototypeDisplayValue("type");
        box.setToolTipText(form.text("name.tip"));
        text = (JTextField) box.getEditor().getEditorComponent();
        text.addKeyListener(new KeyAdapter() {
            @Override
            public void keyTyped(KeyEvent event) {
                if (!Character.isISOControl(event.getKeyChar()) && !event.isAltDown()) {
                    SwingUtilities.invokeLater(NameField.this::complete);
                }
            }

            @Override
            public void keyPressed(KeyEvent event) {
                if (event.getKeyCode() == KeyEvent.VK_ENTER && !box.isPopupVisible()) {
                    event.consume();
                    entered.run();
                }
            }
        });
    }

    /** The added letters are selected, so typing on or Delete drops them. */
    private void complete() {
        String typed = text.getText();
        if (!typed.isEmpty()
                && text.getCaretPosition() == typed.length()
                && text.getSelectedText() == null
                && !names.contains(typed)) {
            names.stream().filter(name -> name.startsWith(typed)).findFirst().ifPresent(name -> {
                text.setText(name);
                text.select(typed.length(), name.length());
            });
        }
    }

    JComboBox<String> box() {
        return box;
    }

    /** Offers these names, and takes the keyboard. */
    void offer(List<String> offered) {
        if (!offered.equals(names)) {
            String typed = text.getText();
            names = offered;
            box.setModel(new DefaultComboBoxModel<>(names.toArray(new String[0])));
            box.setSelectedItem(typed);
        }
        SwingUtilities.invokeLater(text::requestFocusInWindow);
    }

    /** Empties the field, and returns what it held. */
    String take() {
        String typed = TypeValues.trim(text.getText());
        box.setSelectedItem("");
        text.setText("");
        return typed;
    }

    /**
     * Asks about a text that has no meaning yet. Returns the name that it means, which for a new type is the text
     * itself.
     */
    Optional<String> askMeaning(String typed, Vocabulary vocabulary) {
        return vocabulary
                .nearSpelling(typed)
                .filter(near -> Dialogs.confirm(
                        form.text("nearMiss.title"), form.text("nearMiss", Words.quote(near), Words.quote(typed))))
                .or(() -> Optional.of(typed)
                        .filter(name ->
                                Dialogs.confirm(form.text("newName.title"), form.text("newName", Words.quote(name)))));
    }
}
