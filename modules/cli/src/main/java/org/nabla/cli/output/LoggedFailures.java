package org.nabla.cli.output;

import static org.nabla.io.text.Texts.say;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Gephi's exporters log their exceptions and carry on, which would pass half a file off as a whole one. */
final class LoggedFailures extends Handler {
    private final List<Throwable> failures = new ArrayList<>();

    private LoggedFailures() {}

    static void rethrow(Runnable export) throws IOException {
        LoggedFailures log = new LoggedFailures();
        Logger.getLogger("").addHandler(log);
        try {
            export.run();
        } catch (RuntimeException e) {
            log.failures.add(e);
        } finally {
            Logger.getLogger("").removeHandler(log);
        }
        if (!log.failures.isEmpty()) {
            Throwable cause = log.failures.get(0);
            while (cause.getCause() != null && !(cause instanceof IOException)) {
                cause = cause.getCause();
            }
            if ("Deflater has been closed".equals(cause.getMessage())) {
                // Gephi goes on with an archive that it failed to write, and that second failure hides the first.
                throw new IOException(say("LoggedFailures.noRoom", System.getProperty("java.io.tmpdir")), cause);
            }
            throw cause instanceof IOException
                    ? (IOException) cause
                    : new IOException(say("LoggedFailures.exportFailed", cause.getMessage()), cause);
        }
    }

    @Override
    public synchronized void publish(LogRecord record) {
        if (record.getThrown() != null && record.getLevel().intValue() >= Level.SEVERE.intValue()) {
            failures.add(record.getThrown());
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
