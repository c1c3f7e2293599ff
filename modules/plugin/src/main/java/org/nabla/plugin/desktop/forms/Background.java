package org.nabla.plugin.desktop.forms;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.nabla.core.Work;
import org.openide.util.RequestProcessor;

/** Works something out off the UI thread, one task after another, and then shows it on the UI thread. */
public final class Background {
    private static final AtomicInteger UNFINISHED = new AtomicInteger();

    private final RequestProcessor thread = new RequestProcessor(Background.class);
    private final AtomicInteger requests = new AtomicInteger();

    /** Whether the screen is waiting for nothing. A test that misses something then knows that it will never come. */
    public static boolean isIdle() {
        return UNFINISHED.get() == 0;
    }

    /** Counts work that runs elsewhere as unfinished, until the result is run and the UI thread has caught up. */
    public static Runnable begin() {
        UNFINISHED.incrementAndGet();
        return () -> SwingUtilities.invokeLater(UNFINISHED::decrementAndGet);
    }

    /** The task returns what is then to be done on the UI thread. */
    public void then(Supplier<Runnable> task) {
        Runnable finished = begin();
        thread.execute(() -> {
            try {
                SwingUtilities.invokeLater(task.get());
            } catch (CancellationException e) {
                // A later request has made this one needless.
            } finally {
                finished.run();
            }
        });
    }

    /** As {@link #then}, but a later request cancels the task's work, and nothing of it is shown. */
    public void latest(Function<Work, Runnable> task) {
        BooleanSupplier isLatest = request();
        then(() -> {
            Runnable show = task.apply(new Work((phase, done) -> {}, () -> !isLatest.getAsBoolean()));
            return () -> {
                if (isLatest.getAsBoolean()) {
                    show.run();
                }
            };
        });
    }

    /** Makes all earlier requests needless. The result tells whether this one is still the latest. */
    public BooleanSupplier request() {
        int request = requests.incrementAndGet();
        return () -> request == requests.get();
    }
}
