package org.gfamily;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the rules of docs/architecture.md. */
class ArchitectureTest {
  private static final Path ROOT = Path.of("..");

  /** What each module's pom may name. */
  private static final ImmutableMap<String, ImmutableSet<String>> ARROWS =
      ImmutableMap.of(
          "core", ImmutableSet.of(),
          "symbolic", ImmutableSet.of("core"),
          "series", ImmutableSet.of("symbolic"),
          "estimation", ImmutableSet.of("series"),
          "report", ImmutableSet.of("estimation"),
          "cli", ImmutableSet.of("report"),
          "examples", ImmutableSet.of("estimation"),
          "benchmarks", ImmutableSet.of("estimation"),
          "spark", ImmutableSet.of("estimation"));

  private static final Map<String, String> MODULES = new HashMap<>();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.gfamily")
          .that(DescribedPredicate.describe("are no tests", type -> !moduleOf(type).isEmpty()));

  @Test
  void modulesUseOnlyWhatTheirArrowsPointAt() throws IOException {
    Pattern dependency =
        Pattern.compile(
            "<dependency>\\s*<groupId>org.gfamily</groupId>\\s*<artifactId>gfamily-(\\w+)<");
    for (String module : ARROWS.keySet()) {
      String pom = Files.readString(ROOT.resolve(module).resolve("pom.xml"));
      assertThat(dependency.matcher(pom).results().map(match -> match.group(1)).collect(toSet()))
          .as(module)
          .isEqualTo(ARROWS.get(module));
      assertThat(pom.contains("org.apache.spark"))
          .as("Spark in " + module)
          .isEqualTo(module.equals("spark"));
      assertThat(pom.contains("info.picocli"))
          .as("picocli in " + module)
          .isEqualTo(module.equals("cli"));
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.gfamily.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void eachWingOfSymbolicUsesOnlyThoseBeforeIt() {
    List<String> wings = List.of("formula", "numeric", "algebra", "verify");
    assertThat(
            CLASSES.stream()
                .filter(type -> isInternal(type) && moduleOf(type).equals("symbolic"))
                .map(ArchitectureTest::wingOf))
        .hasSameElementsAs(wings);
    assertThat(
            CLASSES.stream()
                .filter(type -> wings.contains(wingOf(type)))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use ->
                        wings.indexOf(wingOf(use.getTargetClass()))
                            > wings.indexOf(wingOf(use.getOriginClass())))
                // A function's description names its routine in ball arithmetic, which knows no
                // formulas.
                .filter(
                    use ->
                        !use.getOriginClass().getPackageName().endsWith("formula.function")
                            || !use.getTargetClass().getPackageName().endsWith("numeric.ball"))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheBridgeImportsSymja() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.gfamily.internal.algebra.symja")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.matheclipse..")
        .check(CLASSES);
  }

  @Test
  void reportsAndTheCommandLineUseTheLibraryAsAnyUserDoes() {
    Set<String> library = Set.of("core", "symbolic", "series", "estimation");
    Set<String> shared = Set.of("org.gfamily.internal.text", "org.gfamily.internal.file");
    assertThat(
            CLASSES.stream()
                .filter(type -> !library.contains(moduleOf(type)))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use ->
                        isInternal(use.getTargetClass())
                            && library.contains(moduleOf(use.getTargetClass())))
                .filter(use -> !shared.contains(use.getTargetClass().getPackageName()))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  /** No module depends on the examples, so only their sources can be seen from here. */
  @Test
  void theExamplesUseOnlyThePublicApi() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples/src/main/java"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(
              file -> assertThat(file).content(UTF_8).doesNotContain("org.gfamily.internal"));
    }
  }

  @Test
  void thePublicApiMentionsNothingInternal() {
    assertThat(
            CLASSES.stream()
                .filter(type -> !isInternal(type) && isPublic(type))
                .flatMap(type -> type.getMembers().stream())
                .filter(
                    member ->
                        member.getModifiers().contains(JavaModifier.PUBLIC)
                            || member.getModifiers().contains(JavaModifier.PROTECTED))
                .filter(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .anyMatch(ArchitectureTest::isInternal))
                .map(JavaMember::getFullName))
        .isEmpty();
  }

  @Test
  void eachPackageLiesInOneModuleAndStatesItsJob() {
    Map<String, String> homes = new HashMap<>();
    for (JavaClass type : CLASSES) {
      assertThat(homes.computeIfAbsent(type.getPackageName(), name -> moduleOf(type)))
          .as(type.getName())
          .isEqualTo(moduleOf(type));
    }
    homes.forEach(
        (name, module) ->
            assertThat(sources(module, name).resolve("package-info.java"))
                .content()
                .startsWith("/**")
                .contains("@NullMarked"));
  }

  /** Returns the module that has the type's source, or an empty string. */
  private static String moduleOf(JavaClass type) {
    String file =
        type.getBaseComponentType().getName().replaceAll("\\$.*", "").replace('.', '/') + ".java";
    return MODULES.computeIfAbsent(
        file,
        unused ->
            ARROWS.keySet().stream()
                .filter(module -> Files.exists(sources(module, "").resolve(file)))
                .findFirst()
                .orElse(""));
  }

  private static String wingOf(JavaClass type) {
    return type.getPackageName().replaceAll("^org\\.gfamily\\.internal\\.(\\w+).*", "$1");
  }

  private static Path sources(String module, String packageName) {
    return ROOT.resolve(module).resolve("src/main/java").resolve(packageName.replace('.', '/'));
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().startsWith("org.gfamily.internal");
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }
}
