package org.comedian.harness;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(
              location -> !location.contains("-tests.jar") && !location.contains("jmh_generated"))
          .importPackages("org.comedian");

  @Test
  void coreNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.comedian.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.comedian.core..", "java..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void generatorsDoNotKnowTheHarness() {
    noClasses()
        .that()
        .resideInAPackage("org.comedian.generators..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.comedian.harness..")
        .check(PRODUCT);
  }

  @Test
  void reportsAreMadeFromFilesAlone() {
    noClasses()
        .that()
        .resideInAnyPackage("..harness.report..", "..harness.statistics..", "..harness.figures..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..harness.runner..", "..harness.cli..")
        .check(PRODUCT);
  }
}
