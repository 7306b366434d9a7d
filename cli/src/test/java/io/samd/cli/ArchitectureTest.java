package io.samd.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.samd.core.Internal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses SAMD =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.samd");

  @ParameterizedTest
  @CsvSource({
    "core, bounds verify reports cli",
    "bounds, verify reports cli",
    "verify, reports cli",
    "reports, cli"
  })
  void modulesDependOnlyToTheLeft(String module, String later) {
    String[] packages =
        Arrays.stream(later.split(" "))
            .map(name -> "io.samd." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("io.samd." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(SAMD);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.samd.(**)").should().beFreeOfCycles().check(SAMD);
  }

  @Test
  void boundsAndAReportsPagesNeverSimulate() {
    noClasses()
        .that()
        .resideInAnyPackage("io.samd.bounds..", "io.samd.reports..")
        .and()
        .resideOutsideOfPackage("io.samd.reports.results")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.samd.core.sim..")
        .check(SAMD);
  }

  @ParameterizedTest
  @CsvSource({
    "net.jqwik, verify",
    "org.junit, verify",
    "org.asciidoctor, reports",
    "java.awt, reports",
    "picocli, cli"
  })
  void aHeavyLibraryStaysInItsModule(String library, String module) {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.samd." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(SAMD);
  }

  @Test
  void onlyTheCommandPrints() {
    noClasses()
        .that(not(resideInAPackage("io.samd.cli..")))
        .should(ACCESS_STANDARD_STREAMS)
        .check(SAMD);
  }

  @Test
  void everyPackageIsNullChecked() {
    assertThat(SAMD.stream().map(JavaClass::getPackage).distinct())
        .isNotEmpty()
        .allSatisfy(
            where ->
                assertThat(where.isAnnotatedWith(NullMarked.class)).as(where.getName()).isTrue());
  }

  @Test
  void theCommandPromisesNoClass() {
    classes()
        .that()
        .resideInAPackage("io.samd.cli")
        .and()
        .arePublic()
        .should()
        .beAnnotatedWith(Internal.class)
        .check(SAMD);
  }

  @Test
  void whatIsPromisedShowsNothingInternal() {
    List<JavaCodeUnit> promised =
        SAMD.stream()
            .filter(ArchitectureTest::promised)
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(
                unit ->
                    unit.getModifiers().contains(JavaModifier.PUBLIC)
                        && !unit.isAnnotatedWith(Internal.class))
            .toList();
    assertThat(promised).isNotEmpty();
    assertThat(
            promised.stream()
                .filter(
                    unit ->
                        unit.getAllInvolvedRawTypes().stream()
                            .anyMatch(
                                type ->
                                    type.getPackageName().startsWith("io.samd") && !promised(type)))
                .map(JavaCodeUnit::getFullName))
        .isEmpty();
  }

  private static boolean promised(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(ArchitectureTest::promised).orElse(true);
  }
}
