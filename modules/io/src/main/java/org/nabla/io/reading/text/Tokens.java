package org.nabla.io.reading.text;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.nabla.core.UnusableInputException;
import org.nabla.io.reading.file.Limits;

/** Splits GML and DOT into words, quoted texts and signs, without their comments, and names the line of every fault. */
final class Tokens {
    private static final int END = -1;

    private final Reader in;
    private final boolean dot;
    private final String signs;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int limit;
    private int line = 1;
    private String token = "";
    private boolean quoted;
    private boolean ended;

    Tokens(Reader in, boolean dot) {
        this.in = in;
        this.dot = dot;
        signs = dot ? "[]{};,=:+" : "[]";
        advance();
    }

    private int peek(int ahead) {
        try {
            while (position + ahead >= limit) {
                System.arraycopy(buffer, position, buffer, 0, limit - position);
                limit -= position;
                position = 0;
                int count = in.read(buffer, limit, buffer.length - limit);
                if (count < 0) {
                    return END;
                }
                limit += count;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return buffer[position + ahead];
    }

    private char read() {
        if (peek(0) == END) {
            throw cutShort();
        }
        line += buffer[position] == '\n' ? 1 : 0;
        return buffer[position++];
    }

    private UnusableInputException cutShort() {
        return fault(say("Tokens.cutShort"));
    }

    private void skipSpace() {
        while (true) {
            int letter = peek(0);
            if (letter == '#' || (dot && letter == '/' && peek(1) == '/')) {
                while (peek(0) != END && peek(0) != '\n' && peek(0) != '\r') {
                    read();
                }
            } else if (dot && letter == '/' && peek(1) == '*') {
                read();
                read();
                while (peek(0) != '*' || peek(1) != '/') {
                    read();
                }
                read();
                read();
            } else if (letter != END && Character.isWhitespace(letter)) {
                read();
            } else {
                return;
            }
        }
    }

    private boolean isSign() {
        return signs.indexOf(peek(0)) >= 0 || isArrow();
    }

    private boolean isArrow() {
        return dot && peek(0) == '-' && (peek(1) == '>' || peek(1) == '-');
    }

    private void advance() {
        skipSpace();
        StringBuilder text = new StringBuilder();
        ended = peek(0) == END;
        quoted = peek(0) == '"' || (dot && peek(0) == '<');
        if (peek(0) == '"') {
            quotedText(text);
        } else if (quoted) {
            markup(text);
        } else if (isArrow()) {
            text.append(read()).append(read());
        } else if (isSign()) {
            text.append(read());
        } else {
            while (peek(0) != END
                    && !Character.isWhitespace(peek(0))
                    && peek(0) != '"'
                    && !isSign()
                    && !(dot && peek(0) == '/' && (peek(1) == '/' || peek(1) == '*'))) {
                text.append(read());
            }
        }
        token = text.toString();
    }

    private void quotedText(StringBuilder text) {
        read();
        for (char letter = read(); letter != '"'; letter = read()) {
            if (letter == '\\' && dot && (peek(0) == '"' || peek(0) == '\\' || peek(0) == '\n')) {
                char escaped = read();
                if (escaped != '\n') {
                    text.append(escaped == '"' ? "\"" : "\\\\");
                }
            } else {
                text.append(letter);
            }
        }
    }

    /** DOT's HTML strings, of which the text is kept. */
    private void markup(StringBuilder text) {
        read();
        for (int depth = 1; depth > 0; ) {
            char letter = read();
            depth += Boolean.compare(letter == '<', letter == '>');
            if (depth == 1 && letter != '>') {
                text.append(letter);
            }
        }
    }

    boolean atEnd() {
        return ended;
    }

    /** Whether the next token is this sign or keyword, in any letter case. */
    boolean at(String word) {
        return !quoted && token.equalsIgnoreCase(word);
    }

    boolean skip(String word) {
        boolean there = at(word);
        if (there) {
            advance();
        }
        return there;
    }

    void expect(String word) {
        if (!skip(word)) {
            throw ended ? cutShort() : fault(say("Tokens.unexpectedToken", word, token));
        }
    }

    /** A word or a quoted text. */
    String value() {
        if (ended) {
            throw cutShort();
        }
        if (!quoted && (token.length() == 1 ? signs.contains(token) : dot && (at("->") || at("--")))) {
            throw fault(say("Tokens.missingWord", token));
        }
        StringBuilder value = new StringBuilder(token);
        advance();
        while (dot && skip("+")) {
            value.append(token);
            advance();
        }
        return value.toString();
    }

    void checkDepth(int depth) {
        if (depth > Limits.NESTING) {
            throw fault(say("Tokens.tooDeep", Limits.NESTING));
        }
    }

    UnusableInputException fault(String what) {
        return unusable("Tokens.atLine", line, what);
    }
}
