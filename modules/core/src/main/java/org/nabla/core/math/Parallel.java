package org.nabla.core.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.nabla.core.Work;

/**
 * Spreads tasks over the threads of a {@link Work}, which hears of their progress and can cancel them.
 *
 * <p>An executor does not fit: each thread keeps scratch space as large as the network, tasks start further tasks, and
 * a plugin has no moment at which to shut a pool down.
 */
public final class Parallel {
    private static final int CHUNK = 128;

    private Parallel() {}

    /** Runs tasks 0 to {@code tasks - 1}. Each thread makes one worker, which may keep scratch space. */
    public static void tasks(Work work, int tasks, Supplier<IntConsumer> workers) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
        Runnable loop = () -> {
            try {
                IntConsumer worker = workers.get();
                int task;
                while (failures.isEmpty() && (task = next.getAndIncrement()) < tasks) {
                    worker.accept(task);
                    work.report((double) done.incrementAndGet() / tasks);
                }
            } catch (RuntimeException | Error e) {
                failures.add(e);
            }
        };
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < Math.min(work.threads(), tasks); i++) {
            Thread thread = new Thread(loop, "Nabla worker " + i);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
        }
        loop.run();
        for (Thread thread : others) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                failures.add(new CancellationException());
            }
        }
        Throwable failure = failures.peek();
        if (failure instanceof Error) {
            throw (Error) failure;
        } else if (failure != null) {
            throw (RuntimeException) failure;
        }
    }

    /** For a few long tasks. Each gets a work of its own, whose progress adds to that of the whole. */
    public static void parts(Work work, int tasks, ObjIntConsumer<Work> worker) {
        double[] done = new double[tasks];
        tasks(work.nested().withThreads(work.threads()), tasks, () -> task -> {
            Work part = new Work(
                            (name, fraction) -> {
                                synchronized (done) {
                                    done[task] = fraction;
                                    work.report(Arrays.stream(done).sum() / tasks);
                                }
                            },
                            () -> {
                                work.checkCancelled();
                                return false;
                            })
                    .withThreads(1);
            worker.accept(part, task);
            part.report(1);
        });
    }

    /** For items too small to hand out one at a time. */
    public static void chunks(Work work, int items, Supplier<IntConsumer> workers) {
        tasks(work, (items + CHUNK - 1) / CHUNK, () -> {
            IntConsumer worker = workers.get();
            return task -> {
                for (int item = task * CHUNK; item < Math.min(items, (task + 1) * CHUNK); item++) {
                    worker.accept(item);
                }
            };
        });
    }
}
