package org.nabla.plugin.desktop.forms;

import java.awt.Color;
import java.awt.Window;
import java.util.Arrays;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Messages that hold users' text, which Swing must not take for HTML. */
public final class Dialogs {
    private static final int COLUMNS = 48;

    private Dialogs() {}

    public static void tell(String title, String message, int kind) {
        SwingUtilities.invokeLater(() -> {
            JTextArea text = wrapping(0);
            text.setText(message);
            text.setColumns(COLUMNS);
            // A text area knows its height only once it has a width.
            text.setSize(text.getPreferredSize().width, 1);
            NotifyDescriptor descriptor = new NotifyDescriptor.Message(text, kind);
            descriptor.setTitle(title);
            DialogDisplayer.getDefault().notify(descriptor);
        });
    }

    /** Gephi's own window, for dialogs to stay on top of. */
    public static @Nullable Window mainWindow() {
        return Arrays.stream(java.awt.Frame.getFrames())
                .filter(Window::isVisible)
                .findFirst()
                .orElse(null);
    }

    /** Text that looks like a label, but wraps and is never HTML. */
    static JTextArea wrapping(int rows) {
        JTextArea text = new JTextArea(rows, 1);
        text.setEditable(false);
        text.setFocusable(false);
        text.setOpaque(false);
        text.setBackground(new Color(0, 0, 0, 0));
        text.setBorder(null);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setFont(UIManager.getFont("Label.font"));
        text.setForeground(UIManager.getColor("Label.foreground"));
        return text;
    }

    public static boolean confirm(String title, String question) {
        return DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor.Confirmation(question, title, NotifyDescriptor.YES_NO_OPTION))
                .equals(NotifyDescriptor.YES_OPTION);
    }
}
