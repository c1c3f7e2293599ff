package org.nabla.plugin;

import static java.util.stream.Collectors.joining;

import java.awt.Component;
import java.awt.Dialog;
import java.awt.HeadlessException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import javax.swing.text.JTextComponent;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Stands where the user would before a dialog: reads it, and says yes. */
public final class ScriptedUser extends DialogDisplayer {
    /** What the user does in a form before closing it. */
    public static volatile Function<Component, Object> filling = form -> NotifyDescriptor.OK_OPTION;

    private static final BlockingQueue<String> READ = new LinkedBlockingQueue<>();

    /** Waits for a dialog with these words, and returns all its text. */
    public static String read(String words) throws InterruptedException {
        String text = READ.take();
        return text.contains(words) ? text : read(words);
    }

    static void reset() {
        READ.clear();
        filling = form -> NotifyDescriptor.OK_OPTION;
    }

    @Override
    public Object notify(NotifyDescriptor dialog) {
        Component form = (Component) dialog.getMessage();
        Object choice = filling.apply(form);
        READ.add(GephiTest.parts(form, JTextComponent.class).stream()
                .map(JTextComponent::getText)
                .collect(joining("\n")));
        return choice;
    }

    @Override
    public Dialog createDialog(DialogDescriptor dialog) {
        throw new HeadlessException();
    }
}
