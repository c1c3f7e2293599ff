package org.nabla.plugin.desktop.forms;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.awt.Color;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.StringSelection;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbPreferences;

/** Messages that hold users' text, which Swing must not take for HTML. */
public final class Dialogs {
    private static final int COLUMNS = 48;
    private static final String LAST_FOLDER = "exportFolder";

    private Dialogs() {}

    public static void tell(String title, String message, int kind) {
        SwingUtilities.invokeLater(() -> {
            NotifyDescriptor descriptor = new NotifyDescriptor.Message(message(message), kind);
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
                .notify(new NotifyDescriptor.Confirmation(message(question), title, NotifyDescriptor.YES_NO_OPTION))
                .equals(NotifyDescriptor.YES_OPTION);
    }

    private static JTextArea message(String content) {
        JTextArea text = wrapping(0);
        text.setText(content);
        text.setColumns(COLUMNS);
        // A text area knows its height only once it has a width.
        text.setSize(text.getPreferredSize().width, 1);
        return text;
    }

    public static void copy(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }

    private static JFileChooser chooser(String title) {
        JFileChooser chooser =
                new JFileChooser(NbPreferences.forModule(Dialogs.class).get(LAST_FOLDER, null));
        chooser.setDialogTitle(title);
        return chooser;
    }

    /** Empty if the user cancels. Nothing is asked about a file that exists. */
    public static Optional<Path> nameToSave(String title, String suggested) {
        JFileChooser chooser = chooser(title);
        chooser.setSelectedFile(new File(suggested));
        if (chooser.showSaveDialog(mainWindow()) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        NbPreferences.forModule(Dialogs.class)
                .put(LAST_FOLDER, chooser.getSelectedFile().getAbsoluteFile().getParent());
        return Optional.of(chooser.getSelectedFile().toPath());
    }

    /** Empty if the user cancels, or keeps a file that exists. */
    public static Optional<Path> fileToSave(String title, String suggested) {
        return nameToSave(title, suggested).filter(file -> mayReplace(title, List.of(file)));
    }

    public static boolean mayReplace(String title, Collection<Path> files) {
        List<String> there = files.stream()
                .filter(Files::exists)
                .map(file -> String.valueOf(file.getFileName()))
                .collect(toList());
        return there.isEmpty() || confirm(title, say("forms.replace", there));
    }

    public static List<Path> filesToOpen(String title) {
        JFileChooser chooser = chooser(title);
        chooser.setMultiSelectionEnabled(true);
        return chooser.showOpenDialog(mainWindow()) == JFileChooser.APPROVE_OPTION
                ? Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).collect(toList())
                : List.of();
    }
}
