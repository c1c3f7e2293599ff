package org.nabla.plugin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.nabla");

    @Test
    void readingAndAnalysisKnowNeitherGephiNorSwing() {
        noClasses()
                .that()
                .resideInAnyPackage("org.nabla.io..", "org.nabla.analysis..", "org.nabla.plugin.settings")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.gephi..", "org.openide..", "javax.swing..")
                .check(ALL);
    }

    @Test
    void theAdaptersToGephiKnowNoScreen() {
        noClasses()
                .that()
                .resideInAnyPackage("org.nabla.plugin.gephi..", "org.nabla.plugin.style", "org.nabla.plugin.view")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.nabla.plugin.desktop..", "org.nabla.plugin.window")
                .check(ALL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"io", "io.reading", "analysis", "plugin.gephi", "plugin.desktop"})
    void packagesHaveNoCycles(String parent) {
        slices().matching("org.nabla." + parent + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(ALL);
    }

    /** Every package is a slice of its own, so that a cycle with a parent or a namesake shows too. */
    @Test
    void noTwoPackagesNeedEachOther() {
        slices().matching("org.nabla.(**)").should().beFreeOfCycles().check(ALL);
    }
}
