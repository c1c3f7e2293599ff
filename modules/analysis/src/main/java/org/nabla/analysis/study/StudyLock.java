package org.nabla.analysis.study;

import static org.nabla.io.text.Texts.say;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.nabla.core.UnusableInputException;
import org.nabla.io.text.WholeFile;
import org.nabla.io.text.Words;

/**
 * Keeps other runs from a study between reading and writing it. The study itself is replaced on writing, so the lock is
 * on an empty hidden file beside it. The system lifts the lock if a run dies.
 */
public final class StudyLock {
    /** The system's lock does not tell the threads of one program apart. */
    private static final Object IN_THIS_PROGRAM = new Object();

    private StudyLock() {}

    /** Runs the work once no other run holds the study. {@code waiting} is told if one does. */
    public static void holding(Path study, Runnable waiting, Runnable work) {
        Path target = WholeFile.checked(study);
        synchronized (IN_THIS_PROGRAM) {
            try (FileChannel channel = FileChannel.open(
                    target.resolveSibling("." + target.getFileName() + ".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                if (channel.tryLock() == null) {
                    waiting.run();
                    channel.lock();
                }
                work.run();
            } catch (IOException e) {
                throw new UnusableInputException(say("StudyLock.failed", study, Words.reason(e)), e);
            }
        }
    }
}
