package org.nabla.core;

/** Input that cannot be used. The message is for users: it names the cause and, where it can, the remedy. */
public class UnusableInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnusableInputException(String message) {
        super(message);
    }

    public UnusableInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
