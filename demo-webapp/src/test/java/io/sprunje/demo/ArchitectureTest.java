package io.sprunje.demo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Holds the arrows between the modules. It lives here because only the demo sees them all. */
class ArchitectureTest {
  private static final String SERVLET = "io.sprunje.servlet..";
  private static final String UI = "io.sprunje.ui..";
  private static final String DEMO = "io.sprunje.demo..";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.sprunje");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void coreKnowsNothingOfTheWeb() {
    noClasses()
        .that()
        .resideOutsideOfPackages(SERVLET, UI, DEMO)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jakarta.servlet..", "org.thymeleaf..", SERVLET, UI)
        .check(CLASSES);
  }

  @Test
  void onlyTheAdapterKnowsAProvider() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.sprunje.internal.provider", "io.sprunje.demo.data")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.persistence..", "org.hibernate..")
        .check(CLASSES);
  }

  @Test
  void onlyCoreBuildsQueries() {
    noClasses()
        .that()
        .resideInAnyPackage(SERVLET, UI)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "jakarta.persistence.criteria..",
            "io.sprunje.internal.engine..",
            "io.sprunje.internal.plan..")
        .check(CLASSES);
  }

  @Test
  void theFilterKnowsNothingOfThymeleaf() {
    noClasses()
        .that()
        .resideInAPackage(SERVLET)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.thymeleaf..", UI)
        .check(CLASSES);
  }

  @Test
  void theDemoUsesOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAPackage(DEMO)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.sprunje..internal..")
        .check(CLASSES);
  }
}
