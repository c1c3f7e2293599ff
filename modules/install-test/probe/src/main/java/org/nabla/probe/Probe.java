package org.nabla.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.LifecycleManager;
import org.openide.modules.OnStart;

/** Does the main job when the platform starts, writes down what it saw, and exits. */
@OnStart
public final class Probe implements Runnable {
    @Override
    public void run() {
        new Thread(Probe::record, "Nabla probe").start();
    }

    private static void record() {
        Path folder = Path.of(System.getProperty("nabla.probe.folder"));
        Properties seen = new Properties();
        try {
            new MainJob(folder, seen).run();
        } catch (Exception | LinkageError e) {
            Logger.getLogger(Probe.class.getName()).log(Level.SEVERE, "The main job failed", e);
            seen.setProperty("failure", e.toString());
        }
        try (Writer out = Files.newBufferedWriter(folder.resolve("seen.properties"))) {
            seen.store(out, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            LifecycleManager.getDefault().exit();
        }
    }
}
