package struct.dsl;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("struct.dsl");

    @Test
    void theLanguageKnowsNoProtocolNoOutputFormatAndNoSolverInternals() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.eclipse.lsp4j..",
                        "org.eclipse.xtext.ide..",
                        "com.google.gson..",
                        "struct.ide..",
                        "struct.solver.internal..")
                .check(CLASSES);
    }

    @Test
    void theFacadeKnowsNoParser() {
        noClasses()
                .that()
                .resideInAPackage("struct.dsl")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "org.antlr..", "struct.dsl.xtext..", "struct.dsl.syntax..")
                .check(CLASSES);
    }
}
