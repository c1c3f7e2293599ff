package org.nabla.io.reading.file;

import static java.util.Objects.requireNonNull;
import static org.nabla.io.text.Texts.say;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.nabla.core.UnusableInputException;
import org.nabla.io.text.Words;

/** Names the file in whatever goes wrong while it is read. */
public final class FileFailures {
    /** A step of reading. */
    public interface Reading<T> {
        T run() throws IOException;
    }

    private static final class Named extends UnusableInputException {
        private static final long serialVersionUID = 1L;
        private final String place;

        Named(String place, String reason, Exception cause) {
            super(say("FileFailures.unreadable", place, reason), cause);
            this.place = place;
        }
    }

    private FileFailures() {}

    /** {@code place} is a path, or one with the name of an entry. Steps may nest, and still name it once. */
    public static <T> T naming(Object place, Reading<T> step) {
        try {
            return step.run();
        } catch (UnusableInputException e) {
            boolean named = e instanceof Named && ((Named) e).place.startsWith(place.toString());
            throw named ? e : new Named(place.toString(), String.valueOf(e.getMessage()), e);
        } catch (UncheckedIOException e) {
            throw new Named(place.toString(), Words.reason(requireNonNull(e.getCause())), e);
        } catch (IOException e) {
            throw new Named(place.toString(), Words.reason(e), e);
        }
    }
}
