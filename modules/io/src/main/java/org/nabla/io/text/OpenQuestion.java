package org.nabla.io.text;

import java.nio.charset.Charset;
import java.util.Optional;
import org.nabla.core.UnusableInputException;

/**
 * The cause of a refusal that the user can settle by answering one question. Gephi asks it, and the command line names
 * the option.
 */
public final class OpenQuestion extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What the file does not show. */
    public enum Topic {
        ENCODING,
        DATE_ORDER
    }

    public final Topic topic;

    /** The line or cell in question, as bytes for an encoding and else in UTF-8. */
    private final byte[] example;

    private OpenQuestion(Topic topic, String message, byte[] example) {
        super(message);
        this.topic = topic;
        this.example = example.clone();
    }

    public static UnusableInputException refusal(Topic topic, String message, byte[] example) {
        return new UnusableInputException(message, new OpenQuestion(topic, message, example));
    }

    public static Optional<OpenQuestion> behind(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OpenQuestion) {
                return Optional.of((OpenQuestion) cause);
            }
        }
        return Optional.empty();
    }

    public String example(Charset encoding) {
        return new String(example, encoding);
    }
}
