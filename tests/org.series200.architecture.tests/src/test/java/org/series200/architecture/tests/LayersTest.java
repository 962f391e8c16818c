package org.series200.architecture.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.junit.LocationProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A module uses only those below it, and no two packages use each other. */
@AnalyzeClasses(locations = LayersTest.CompiledPlugins.class)
class LayersTest {
  private static final Path PLUGINS = Path.of(System.getProperty("checkout"), "plugins");
  private static final String PREFIX = "org.series200.";

  /** Each module and the one it stands on. It may use that one, and whatever that one may use. */
  private static final Map<String, String> STANDS_ON =
      Map.ofEntries(
          Map.entry("ui.editor", "ui.workbench"),
          Map.entry("ui.debug", "ui.workbench"),
          Map.entry("ui.tape", "ui.workbench"),
          Map.entry("ui.workbench", "debugger"),
          Map.entry("cli", "debugger"),
          Map.entry("debugger", "mod1"),
          Map.entry("mod1", "easycoder"),
          Map.entry("easycoder", "machine"),
          Map.entry("machine", "media"),
          Map.entry("media", ""));

  private static final DescribedPredicate<JavaClass> GENERATED =
      resideInAnyPackage(
          Stream.of("easycoder", "parser", "serializer", "services")
              .map(name -> PREFIX + "easycoder.syntax." + name + "..")
              .toArray(String[]::new));

  /** Not the class path, since a plain module cannot resolve what the Eclipse bundles need. */
  static final class CompiledPlugins implements LocationProvider {
    @Override
    public Set<Location> get(Class<?> test) {
      return STANDS_ON.keySet().stream()
          .map(module -> Location.of(PLUGINS.resolve(PREFIX + module + "/target/classes")))
          .collect(Collectors.toSet());
    }
  }

  @ArchTest
  void everyPluginWithCodeHasALayerAndIsExamined(JavaClasses compiled) throws IOException {
    try (Stream<Path> plugins = Files.list(PLUGINS)) {
      assertEquals(
          plugins
              .filter(plugin -> Files.isDirectory(plugin.resolve("src")))
              .map(plugin -> plugin.getFileName().toString().substring(PREFIX.length()))
              .collect(Collectors.toSet()),
          STANDS_ON.keySet());
    }
    for (String module : STANDS_ON.keySet()) {
      assertFalse(
          compiled.that(resideInAnyPackage(packages(Stream.of(module)))).isEmpty(),
          "no classes of " + module + " were found");
    }
    classes().should().resideInAnyPackage(packages(STANDS_ON.keySet().stream())).check(compiled);
  }

  @ArchTest
  void noModuleUsesOneAboveOrBesideIt(JavaClasses compiled) {
    for (String module : STANDS_ON.keySet()) {
      List<String> allowed =
          Stream.iterate(module, name -> !name.isEmpty(), STANDS_ON::get).toList();
      noClasses()
          .that()
          .resideInAnyPackage(packages(Stream.of(module)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              packages(STANDS_ON.keySet().stream().filter(other -> !allowed.contains(other))))
          .check(compiled);
    }
  }

  @ArchTest
  void noPackagesUseEachOther(JavaClasses compiled) {
    slices()
        .matching(PREFIX + "(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(GENERATED, DescribedPredicate.alwaysTrue())
        .check(compiled);
  }

  @ArchTest
  void onlyTheRunnerPressesRunAndOnlyAJobReplacesFiles(JavaClasses compiled) {
    methods()
        .that()
        .areDeclaredIn(PREFIX + "machine.ControlPanel")
        .and()
        .haveName("run")
        .should()
        .onlyBeCalled()
        .byClassesThat(nameMatching(".*\\.(Runner|ControlPanel)"))
        .check(compiled);
    // WorkspaceFiles is a job's destination, and SystemBuild writes no user's file.
    classes()
        .that()
        .haveFullyQualifiedName(PREFIX + "media.host.Replacement")
        .should()
        .onlyHaveDependentClassesThat()
        .haveNameMatching(
            ".*\\.(Job|JobFiles|WorkspaceFiles|SystemBuild|Replacement.*|GrowingFile)")
        .check(compiled);
    constructors()
        .that()
        .areDeclaredIn(PREFIX + "media.host.GrowingFile")
        .should()
        .onlyBeCalled()
        .byClassesThat(nameMatching(".*\\.JobFiles"))
        .check(compiled);
  }

  private static String[] packages(Stream<String> modules) {
    return modules.map(module -> PREFIX + module + "..").toArray(String[]::new);
  }
}
