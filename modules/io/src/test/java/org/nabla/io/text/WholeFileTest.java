package org.nabla.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void theDraftOfAKilledRunGoesAndThatOfALivingOneStays() throws IOException {
        Path killed = Files.createFile(folder.resolve(".nabla-" + UUID.randomUUID() + ".part"));
        Path living = Files.createFile(folder.resolve(".nabla-" + UUID.randomUUID() + ".part"));
        Files.setLastModifiedTime(killed, FileTime.fromMillis(0));
        WholeFile.writeText(folder.resolve("out.txt"), out -> out.write("x"));
        assertThat(killed).doesNotExist();
        assertThat(living).exists();
    }
}
