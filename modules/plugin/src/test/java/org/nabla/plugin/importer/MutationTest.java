package org.nabla.plugin.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nabla.core.UnusableInputException;
import org.nabla.plugin.GephiTest;
import org.nabla.plugin.gephi.graph.Workspaces;

/** A damaged file is either read or refused with a message. */
class MutationTest extends GephiTest {
    private static final String TELLING = "<>&\"',;\t\n\0/=!#[ ";

    static Stream<Arguments> samples() throws IOException {
        return Stream.concat(
                OtherFormatsTest.files()
                        .map(Arguments::get)
                        .map(file -> Arguments.of(file[0], ((String) file[1]).getBytes(UTF_8))),
                Stream.of(
                        Arguments.of("net.graphml", GraphMlImportTest.CLEAN.getBytes(UTF_8)),
                        Arguments.of(
                                "doctype.graphml",
                                GraphMlImportTest.CLEAN
                                        .replace("<graphml>", "<!DOCTYPE graphml [<!ENTITY e 'x'>]><graphml>")
                                        .getBytes(UTF_8)),
                        Arguments.of("net.csv", (TableImportTest.CLEAN + "\"c\",d,\"x,y\"\n").getBytes(UTF_8)),
                        Arguments.of("net.sif", "a\tpp\tb\tc\nd\n".getBytes(UTF_8)),
                        Arguments.of("net.gexf", TableImportTest.GEXF.getBytes(UTF_8)),
                        Arguments.of("net.xlsx", TableImportTest.workbook())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    @Timeout(300)
    void noMutationCrashesAReader(String name, byte[] original) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int run = 0; run < 250; run++) {
            byte[] mutant =
                    name.endsWith("xlsx") && run % 2 == 0 ? mutateOnePart(original, random) : mutate(original, random);
            try {
                open(write(name, mutant));
                Workspaces.projects().closeCurrentProject();
            } catch (UnusableInputException e) {
                assertThat(e.getMessage()).startsWith("Cannot read").doesNotContain("Exception");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 249);
    }

    private static byte[] mutate(byte[] original, SplittableRandom random) {
        StringBuilder bytes = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int left = 1 + random.nextInt(2); left > 0 && bytes.length() > 0; left--) {
            int at = random.nextInt(bytes.length());
            int end = Math.min(bytes.length(), at + 1 + random.nextInt(20));
            switch (random.nextInt(5)) {
                case 0:
                    bytes.setLength(at);
                    break;
                case 1:
                    bytes.delete(at, end);
                    break;
                case 2:
                    bytes.insert(at, bytes.substring(at, end));
                    break;
                case 3:
                    bytes.insert(at, TELLING.charAt(random.nextInt(TELLING.length())));
                    break;
                default:
                    bytes.setCharAt(at, (char) random.nextInt(256));
            }
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] mutateOnePart(byte[] archive, SplittableRandom random) throws IOException {
        String chosen = List.of("workbook.xml", "sheet2.xml", "sharedStrings.xml", "styles.xml", ".rels")
                .get(random.nextInt(5));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().endsWith(chosen) ? mutate(in.readAllBytes(), random) : in.readAllBytes());
            }
        }
        return bytes.toByteArray();
    }
}
