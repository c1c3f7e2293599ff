package org.nabla.plugin;

import static java.util.stream.Collectors.joining;

import java.awt.Component;
import java.awt.Dialog;
import java.awt.HeadlessException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.nabla.plugin.desktop.forms.Background;
import org.nabla.plugin.gephi.session.Sessions;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Stands where the user would before a dialog: reads it, and says yes. */
public final class ScriptedUser extends DialogDisplayer {
    /** What the user does in a form before closing it. */
    public static volatile Function<Component, Object> filling = form -> NotifyDescriptor.OK_OPTION;

    private static final BlockingQueue<String> READ = new LinkedBlockingQueue<>();

    /** Waits for a dialog with these words, and returns all its text. It fails once no further dialog can come. */
    public static String read(String words) throws Exception {
        List<String> others = new ArrayList<>();
        while (true) {
            boolean finished = isSettled();
            String text = READ.poll(10, TimeUnit.MILLISECONDS);
            if (text != null && text.contains(words)) {
                return text;
            } else if (text != null) {
                others.add(text);
            } else if (finished) {
                throw new AssertionError("No dialog said \"" + words + "\". There were: " + others);
            }
        }
    }

    /** Whether all background work has ended, and with it whatever that asked of the UI thread. */
    public static boolean isSettled() throws Exception {
        boolean[] idle = {true};
        for (int round = 0; round < 3 && idle[0]; round++) {
            Sessions.awaitWritten();
            SwingUtilities.invokeAndWait(() -> idle[0] = Background.isIdle());
        }
        return idle[0];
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
