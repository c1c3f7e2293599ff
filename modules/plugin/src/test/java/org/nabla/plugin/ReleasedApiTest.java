package org.nabla.plugin;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the exported packages to released-api.txt. Lines may be added to that file, but never changed or removed. */
class ReleasedApiTest {
    private static final String[] EXPORTED = {
        "org.nabla.core",
        "org.nabla.plugin.settings",
        "org.nabla.plugin.statistics",
        "org.nabla.plugin.filter",
        "org.nabla.plugin.generator",
        "org.nabla.plugin.importer"
    };

    /** Each public type, its supertypes and its members, but those that return an internal type. */
    static List<String> surface() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(EXPORTED).stream()
                        .filter(type -> List.of(EXPORTED).contains(type.getPackageName()))
                        .map(type -> type.reflect())
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(type -> Stream.of(
                                        Stream.of(type.toGenericString() + " extends " + type.getGenericSuperclass()),
                                        Arrays.stream(type.getGenericInterfaces())
                                                .map(face -> type.getName() + " implements " + face.getTypeName()),
                                        Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                                        Arrays.stream(type.getDeclaredMethods())
                                                .filter(method ->
                                                        Modifier.isPublic(method.getModifiers()) && !method.isBridge())
                                                .map(Method::toGenericString),
                                        Arrays.stream(type.getDeclaredFields())
                                                .filter(field -> Modifier.isPublic(field.getModifiers()))
                                                .map(Field::toGenericString))
                                .flatMap(lines -> lines))
                        .filter(line -> !line.matches("public org\\.nabla\\.analysis\\..*"))
                        .map(line -> line.replace("synchronized ", "").replaceAll("org\\.nabla\\.|java\\.lang\\.", ""))
                        .sorted()
                        .collect(toList());
    }

    @Test
    void theExportedPackagesHoldExactlyTheReleasedSurface() throws Exception {
        assertThat(surface())
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(
                        Path.of(getClass().getResource("/released-api.txt").toURI())));
    }
}
