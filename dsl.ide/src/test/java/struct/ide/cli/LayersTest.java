package struct.ide.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Features are plain functions of a document, and only the two front ends know their protocols. */
class LayersTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void onlyTheCommandLineKnowsOfIt() {
        noClasses()
                .that()
                .resideOutsideOfPackage("struct.ide.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("struct.ide.cli", "picocli..")
                .check(CLASSES);
    }

    @Test
    void onlyTheServerSpeaksLsp() {
        noClasses()
                .that()
                .resideOutsideOfPackage("struct.ide.lsp..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.lsp4j..")
                .check(CLASSES);
    }
}
