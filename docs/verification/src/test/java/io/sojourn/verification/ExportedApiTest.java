package io.sojourn.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What is exported is a promise, so none of it goes or comes unnoticed. */
class ExportedApiTest {
  private static final Path PROMISED = Path.of("src/test/resources/exported");
  private static final Path FOUND = Path.of("target/exported");

  private static String fileOf(ModuleReference module) {
    return module.descriptor().name() + ".txt";
  }

  @Test
  void everyListHasItsModule() throws IOException {
    try (Stream<Path> lists = Files.list(PROMISED)) {
      assertThat(lists.map(list -> list.getFileName().toString()))
          .isNotEmpty()
          .isSubsetOf(ExportedApi.modules().stream().map(ExportedApiTest::fileOf).toList());
    }
  }

  @TestFactory
  Stream<DynamicTest> aModuleExportsWhatItsListSays() {
    return ExportedApi.modules().stream()
        .map(module -> DynamicTest.dynamicTest(fileOf(module), () -> check(module)));
  }

  private static void check(ModuleReference module) throws IOException, ClassNotFoundException {
    List<String> found = ExportedApi.of(module);
    Path copy = Files.write(Files.createDirectories(FOUND).resolve(fileOf(module)), found);
    Path list = PROMISED.resolve(fileOf(module));
    List<String> promised = Files.exists(list) ? Files.readAllLines(list) : List.of();
    assertThat(promised.stream().filter(line -> !found.contains(line)))
        .as("Programs may use these, so they must stay")
        .isEmpty();
    assertThat(found.stream().filter(line -> !promised.contains(line)))
        .as("These are new. If they are to stay for good, copy %s to %s", copy, list)
        .isEmpty();
  }
}
