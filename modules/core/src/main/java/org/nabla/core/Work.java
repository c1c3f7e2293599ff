package org.nabla.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * A running computation, or a part of one: it passes on progress, notices cancellation and spreads tasks over threads.
 * Once cancelled, its methods throw {@link CancellationException}.
 */
public final class Work {
    /** Hears of progress, possibly from several threads at once. */
    public interface Listener {
        void progressed(String phase, double fractionOfWhole);
    }

    private final Listener listener;
    private final BooleanSupplier cancelled;
    private final int threads;
    private final String phase;
    private final double from;
    private final double to;

    /** Work on all cores, or on as many as the system property {@code nabla.threads} says. */
    public Work(Listener listener, BooleanSupplier cancelled) {
        this(
                listener,
                cancelled,
                Integer.getInteger("nabla.threads", Runtime.getRuntime().availableProcessors()),
                "",
                0,
                1);
    }

    private Work(Listener listener, BooleanSupplier cancelled, int threads, String phase, double from, double to) {
        this.listener = listener;
        this.cancelled = cancelled;
        this.threads = Math.max(1, threads);
        this.phase = phase;
        this.from = from;
        this.to = to;
    }

    public static Work unobserved() {
        return new Work((phase, fraction) -> {}, () -> false);
    }

    /** The part of this work between two fractions of it, under a new name. */
    public Work part(String name, double start, double end) {
        return new Work(listener, cancelled, threads, name, at(start), at(end));
    }

    public Work part(double start, double end) {
        return part(phase, start, end);
    }

    /** For work inside a task: it can be cancelled, but stays on its thread and reports nothing. */
    public Work nested() {
        return new Work((name, fraction) -> {}, cancelled, 1, phase, 0, 1);
    }

    public Work withThreads(int count) {
        return new Work(listener, cancelled, count, phase, from, to);
    }

    public int threads() {
        return threads;
    }

    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    public void report(double fraction) {
        checkCancelled();
        listener.progressed(phase, at(fraction));
    }

    /** Reports every few thousand steps, so that a tight loop can call it. */
    public void step(long done, long total) {
        if ((done & 0xFFF) == 0) {
            report((double) done / Math.max(1, total));
        }
    }

    /** Runs tasks 0 to {@code tasks - 1}. Each thread makes one worker, which may keep scratch space. */
    public void inParallel(int tasks, Supplier<IntConsumer> workers) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
        Runnable loop = () -> {
            try {
                IntConsumer worker = workers.get();
                int task;
                while (failures.isEmpty() && (task = next.getAndIncrement()) < tasks) {
                    worker.accept(task);
                    report((double) done.incrementAndGet() / tasks);
                }
            } catch (RuntimeException | Error e) {
                failures.add(e);
            }
        };
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, tasks); i++) {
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

    /**
     * Like {@link #inParallel}, for a few long tasks. Each gets a work of its own, whose progress adds to this one's.
     */
    public void inParts(int tasks, ObjIntConsumer<Work> worker) {
        double[] done = new double[tasks];
        nested().withThreads(threads).inParallel(tasks, () -> task -> {
            Work part = new Work(
                    (name, fraction) -> {
                        synchronized (done) {
                            done[task] = fraction;
                            report(Arrays.stream(done).sum() / tasks);
                        }
                    },
                    cancelled,
                    1,
                    phase,
                    0,
                    1);
            worker.accept(part, task);
            part.report(1);
        });
    }

    /** Like {@link #inParallel}, for items too small to hand out one at a time. */
    public void inChunks(int items, Supplier<IntConsumer> workers) {
        int chunk = 128;
        inParallel((items + chunk - 1) / chunk, () -> {
            IntConsumer worker = workers.get();
            return task -> {
                for (int item = task * chunk; item < Math.min(items, (task + 1) * chunk); item++) {
                    worker.accept(item);
                }
            };
        });
    }

    private double at(double fraction) {
        return from + (to - from) * Math.min(1, fraction);
    }
}
