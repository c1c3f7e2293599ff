package org.nabla.plugin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.nabla.plugin");
    private static final List<String> WITHOUT_GEPHI =
            List.of("text", "settings", "network", "reading", "columns", "run", "answer");
    private static final List<String> WITH_GEPHI = List.of(
            "workspace",
            "layout",
            "graph",
            "view",
            "style",
            "report",
            "ui",
            "opening",
            "explain",
            "filter",
            "panel",
            "statistics",
            "generator",
            "importer",
            "review",
            "window");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        List<String> order =
                Stream.concat(WITHOUT_GEPHI.stream(), WITH_GEPHI.stream()).collect(toList());
        assertThat(PLUGIN.getPackage("org.nabla.plugin").getSubpackages())
                .allMatch(found -> order.contains(found.getRelativeName()));
        for (int i = 0; i + 1 < order.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(order.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(order.subList(i + 1, order.size())))
                    .check(PLUGIN);
        }
        slices().matching("org.nabla.plugin.reading.(*)")
                .should()
                .beFreeOfCycles()
                .check(PLUGIN);
    }

    @Test
    void readingAndDetectionKnowNeitherGephiNorSwing() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(WITHOUT_GEPHI))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.gephi..", "org.openide..", "javax.swing..")
                .check(PLUGIN);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.nabla.plugin." + name + "..").toArray(String[]::new);
    }
}
