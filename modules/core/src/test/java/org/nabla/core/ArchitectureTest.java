package org.nabla.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.nabla.core");

    @Test
    void theCoreKnowsNeitherGephiNorSwing() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "", "java..", "org.nabla.core..", "gnu.trove..", "org.apache.commons.math3..", "org.jspecify..")
                .check(CORE);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.awt..")
                .check(CORE);
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        List<String> order = Stream.of(
                        "",
                        "math",
                        "study",
                        "graph",
                        "conflict",
                        "model",
                        "features",
                        "learning",
                        "traits",
                        "novelty",
                        "leads",
                        "detection",
                        "answers",
                        "evaluation")
                .map(name -> name.isEmpty() ? "org.nabla.core" : "org.nabla.core." + name)
                .collect(toList());
        assertThat(CORE.getPackage("org.nabla.core").getSubpackages())
                .allMatch(found -> order.contains(found.getName()));
        for (int i = 0; i + 1 < order.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(order.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(order.subList(i + 1, order.size()).toArray(new String[0]))
                    .check(CORE);
        }
    }
}
