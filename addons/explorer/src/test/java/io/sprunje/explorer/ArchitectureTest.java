package io.sprunje.explorer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.sprunje.explorer");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theExplorerUsesOnlyThePublicApi() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.sprunje..internal..")
        .check(CLASSES);
  }

  @Test
  void pagesAndProtocolsGetTheirRowsFromSprunje() {
    noClasses()
        .that()
        .resideInAnyPackage("..page..", "..web..", "..site..", "..mapping..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.sql\\.(Connection|.*Statement)|jakarta\\.persistence\\..*Query")
        .check(CLASSES);
  }

  @Test
  void theLauncherNeedsOnlyTheJdk() {
    noClasses()
        .that()
        .belongToAnyOf(Launcher.class)
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackage("java..")
        .check(CLASSES);
  }
}
