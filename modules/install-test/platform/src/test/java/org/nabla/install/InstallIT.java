package org.nabla.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Boots the real NetBeans Platform with Gephi's modules, and lets its updater install the built plugin. */
class InstallIT {
    private static final Path PLATFORM = Path.of("target", "gephi").toAbsolutePath();

    @TempDir
    private Path folder;

    @Test
    void theInstalledPluginDoesTheMainJob() throws Exception {
        Path downloads = Files.createDirectories(folder.resolve("user/update/download"));
        Files.copy(Path.of(System.getProperty("nabla.nbm")), downloads.resolve("nabla.nbm"));
        Map<String, String> seen = boot();
        assertThat(seen)
                .as(Files.readString(folder.resolve("log.txt")))
                .doesNotContainKey("failure")
                .containsEntry("statistic", "New Edge Types (Nabla)")
                .containsEntry("filter", "D-Top Edges")
                .containsEntry("menu", "2")
                .containsEntry("window", "true")
                .containsEntry("kept", "C2")
                .containsEntry("reopened.kept", "C2");
        assertThat(seen.get("generator")).startsWith("Degradation-Evolution Network");
        assertThat(seen.get("reopened.report")).contains("Go by nabla", "<IMG");
        assertThat(Integer.parseInt(seen.get("colours"))).isGreaterThan(3);
        assertThat(folder.resolve("picture.svg")).content().contains("<path");
    }

    @Test
    void withoutThePluginTheSameJobFails() throws Exception {
        assertThat(boot().get("failure")).contains("is not installed");
    }

    private Map<String, String> boot() throws IOException, InterruptedException {
        assertThat(Runtime.version().feature())
                .as("Gephi 0.10.1 cannot start on Java 24 or later. Set JAVA_HOME to JDK 17 or 21")
                .isLessThan(24);
        Files.copy(
                Path.of(System.getProperty("nabla.root"), "sample-graphs", "stationary.graphml"),
                folder.resolve("input.graphml"));
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        List<String> command = new ArrayList<>(
                windows
                        ? List.of(PLATFORM.resolve("bin/gephi64.exe").toString())
                        : List.of("sh", PLATFORM.resolve("bin/gephi").toString()));
        command.addAll(List.of(
                "--jdkhome",
                System.getProperty("java.home"),
                "--userdir",
                folder.resolve("user").toString(),
                "--cachedir",
                folder.resolve("cache").toString(),
                "--nogui",
                "--nosplash",
                "-J-Djava.awt.headless=true",
                "-J-Dplugin.manager.check.updates=false",
                "-J-Dnabla.probe.folder=" + folder,
                "-J--add-opens=java.base/java.net=ALL-UNNAMED"));
        Process platform = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log.txt").toFile())
                .start();
        try {
            platform.waitFor(5, TimeUnit.MINUTES);
        } finally {
            platform.descendants().forEach(ProcessHandle::destroyForcibly);
            platform.destroyForcibly();
        }
        assertThat(folder.resolve("seen.properties"))
                .as(Files.readString(folder.resolve("log.txt")))
                .exists();
        Properties seen = new Properties();
        try (Reader in = Files.newBufferedReader(folder.resolve("seen.properties"))) {
            seen.load(in);
        }
        return seen.stringPropertyNames().stream().collect(Collectors.toMap(name -> name, seen::getProperty));
    }
}
