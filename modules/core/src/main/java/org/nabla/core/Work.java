package org.nabla.core;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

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

    private double at(double fraction) {
        return from + (to - from) * Math.min(1, fraction);
    }
}
