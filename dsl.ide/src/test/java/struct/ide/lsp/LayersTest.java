package struct.ide.lsp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("struct.ide");

    @Test
    void onlyTheServerSpeaksLsp() {
        noClasses()
                .that()
                .resideOutsideOfPackage("struct.ide.lsp")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.lsp4j..", "org.eclipse.xtext..")
                .check(CLASSES);
    }

    @Test
    void noFeatureKnowsOfTheServer() {
        noClasses()
                .that()
                .resideOutsideOfPackages("struct.ide.lsp", "struct.ide.cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("struct.ide.lsp")
                .check(CLASSES);
    }
}
