package io.samd.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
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
import io.samd.core.algorithm.Scheme;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(strings = {"accelerated", "baseline"})
  void nothingOutsideCoreAsksWhichAlgorithmItHas(String question) {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.samd.core..")
        .should()
        .accessTargetWhere(target(name(question)).and(target(owner(type(Scheme.class)))))
        .check(SAMD);
  }

  /** A theorem names its own scheme. Any other class that names two has made a list of them. */
  @Test
  void nothingOutsideCoreListsSchemes() {
    assertThat(
            SAMD.stream()
                .filter(type -> !type.getPackageName().startsWith("io.samd.core"))
                .filter(
                    type ->
                        type.getFieldAccessesFromSelf().stream()
                                .filter(
                                    access -> access.getTargetOwner().isEquivalentTo(Scheme.class))
                                .map(access -> access.getTarget().getName())
                                .distinct()
                                .count()
                            > 1)
                .map(JavaClass::getName))
        .isEmpty();
  }

  @Test
  void theMathematicsReadsNoFile() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "io.samd.core.algorithm..",
            "io.samd.core.data..",
            "io.samd.core.geometry..",
            "io.samd.core.problem..",
            "io.samd.core.sim..",
            "io.samd.core.network.*..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.samd.core.read..")
        .check(SAMD);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            SAMD.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(JavaClass::getSimpleName))
                .entrySet()
                .stream()
                .filter(named -> named.getValue().size() > 1)
                .map(Map.Entry::getKey))
        .containsOnly("package-info");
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
