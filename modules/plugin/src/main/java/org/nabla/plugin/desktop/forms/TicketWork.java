package org.nabla.plugin.desktop.forms;

import static org.nabla.io.text.Texts.say;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.gephi.utils.longtask.api.LongTaskExecutor;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.io.text.Words;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.util.Exceptions;

/** Connects a {@link Work} to Gephi's progress bar and its Cancel button. */
public final class TicketWork implements LongTask {
    private static final int UNITS = 1000;

    private volatile boolean cancelled;
    private volatile @Nullable ProgressTicket ticket;
    private int shown;

    /** Runs a task off the UI thread, under a progress bar. Input that cannot be used is explained in a dialog. */
    public static void inBackground(String name, Consumer<Work> task) {
        TicketWork ticketWork = new TicketWork();
        Runnable finished = Background.begin();
        new LongTaskExecutor(true, name)
                .execute(
                        ticketWork,
                        () -> {
                            try {
                                task.accept(ticketWork.start());
                            } catch (CancellationException e) {
                                StatusDisplayer.getDefault().setStatusText(say("forms.cancelled", name));
                            } catch (UnusableInputException e) {
                                Dialogs.tell(name, String.valueOf(e.getMessage()), NotifyDescriptor.ERROR_MESSAGE);
                            } catch (OutOfMemoryError e) {
                                Dialogs.tell(name, Words.outOfMemory(), NotifyDescriptor.ERROR_MESSAGE);
                            } finally {
                                ticketWork.finish();
                                finished.run();
                            }
                        },
                        name,
                        Exceptions::printStackTrace);
    }

    public synchronized Work start() {
        shown = 0;
        Progress.start(ticket, UNITS);
        return new Work(this::show, () -> cancelled);
    }

    /** Threads report out of order, and Gephi logs a warning whenever a bar moves back. */
    private synchronized void show(String phase, double fraction) {
        int units = (int) (fraction * UNITS);
        if (units > shown) {
            shown = units;
            Progress.progress(ticket, phase, units);
        }
    }

    /** Makes the task ready for another run. */
    public void finish() {
        Progress.finish(ticket);
        ticket = null;
        cancelled = false;
    }

    @Override
    public boolean cancel() {
        cancelled = true;
        return true;
    }

    @Override
    public void setProgressTicket(ProgressTicket progressTicket) {
        ticket = progressTicket;
    }
}
