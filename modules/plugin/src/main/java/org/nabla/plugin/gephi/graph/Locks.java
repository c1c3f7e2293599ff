package org.nabla.plugin.gephi.graph;

import static org.nabla.io.text.Texts.say;

import java.awt.GraphicsEnvironment;
import java.lang.reflect.Field;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.openide.awt.StatusDisplayer;

/** The one order in which Gephi's locks may be taken. */
public final class Locks {
    /** So long, a waiting writer may hold up Gephi's readers, and with them the screen. */
    private static final int TRY_MILLIS = 50;

    private static final int PAUSE_MILLIS = 200;

    private Locks() {}

    /** Gephi's own interface can only wait, and a writer that waits behind a long reader stops every other reader. */
    private static Optional<ReentrantReadWriteLock> lockOf(GraphModel model) {
        try {
            Object lock = model.getGraph().getLock();
            Field field = lock.getClass().getDeclaredField("readWriteLock");
            field.setAccessible(true);
            return Optional.of((ReentrantReadWriteLock) field.get(lock)).filter(inner -> inner.getReadHoldCount() == 0);
        } catch (ReflectiveOperationException | ClassCastException e) {
            return Optional.empty();
        }
    }

    /** Returns once the graph could be changed. Call it before asking Gephi for something that takes the write lock. */
    public static void awaitFree(GraphModel model) {
        writing(model, () -> {});
    }

    private static void takePolitely(Lock lock) {
        try {
            int failures = 0;
            while (!lock.tryLock(TRY_MILLIS, TimeUnit.MILLISECONDS)) {
                Thread.sleep(PAUSE_MILLIS);
                if (++failures > 1) {
                    tell(say("Locks.waiting"));
                }
            }
            if (failures > 0) {
                tell("");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            lock.lock();
        }
    }

    private static void tell(String status) {
        if (!GraphicsEnvironment.isHeadless()) {
            StatusDisplayer.getDefault().setStatusText(status);
        }
    }

    /**
     * Every change to a table goes through here. Adding a column takes the table's lock and then the graph's, a
     * running filter takes them the other way round, and so the graph's has to be held first.
     */
    public static void writing(GraphModel model, Runnable change) {
        Graph graph = model.getGraph();
        Optional<Lock> inner = lockOf(model).map(ReentrantReadWriteLock::writeLock);
        inner.ifPresent(Locks::takePolitely);
        graph.writeLock();
        inner.ifPresent(Lock::unlock);
        try {
            change.run();
        } finally {
            graph.writeUnlock();
        }
    }
}
