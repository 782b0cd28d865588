package dev.tonewood.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The rules of the layout that the module system cannot hold. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/dev/tonewood/testkit/"))
          .importPackages("dev.tonewood");

  @Test
  void everyModuleIsSeen() {
    assertThat(PRODUCT.getPackage("dev.tonewood").getSubpackages())
        .extracting(module -> module.getRelativeName())
        .contains("dsp", "body", "tables", "string", "commuted", "compare", "export")
        .contains("calibrate", "studio", "cli");
  }

  @Test
  void noPackagesFormCycle() {
    slices().matching("dev.tonewood.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoClassesShareName() {
    Map<String, List<String>> byName =
        PRODUCT.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().endsWith("-info"))
            .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));
    assertThat(byName.values()).filteredOn(names -> names.size() > 1).isEmpty();
  }

  @Test
  void thereIsOneFft() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.commons.math3.transform..", "be.tarsos.dsp.util.fft..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.tonewood.dsp.signal")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.jtransforms..")
        .check(PRODUCT);
  }

  @Test
  void onlyCalibrationUsesCodeUnderTheGpl() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.tonewood.calibrate..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("be.tarsos..")
        .check(PRODUCT);
  }
}
