package io.sojourn.textbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The pages lead to every example, and name only Java that a user can call. */
class PagesTest {
  /** A type, alone or with a method. Measures such as Wq are shorter than any type's name. */
  private static final Pattern JAVA_NAME = Pattern.compile("`([A-Z][a-z]\\w+)(?:\\.(\\w+))?`");

  @Test
  void everyExampleIsOnItsBooksPage() throws IOException {
    for (Path example : ExamplesTest.examples()) {
      String book = example.getName(1).toString();
      assertThat(Files.readString(Path.of(book + ".md")))
          .contains("(examples/" + book + "/" + example.getFileName() + ")");
    }
  }

  @Test
  void everyJavaNameIsExported() throws IOException {
    List<String> packages = exportedPackages();
    List<MatchResult> names = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("."))) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        JAVA_NAME.matcher(Files.readString(page)).results().forEach(names::add);
      }
    }
    assertThat(names).isNotEmpty();
    assertThat(names.stream().filter(name -> !isIn(packages, name)).map(MatchResult::group))
        .isEmpty();
  }

  private static boolean isIn(List<String> packages, MatchResult name) {
    String method = name.group(2);
    return packages.stream()
        .flatMap(place -> find(place + "." + name.group(1)).stream())
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .anyMatch(
            type ->
                method == null
                    || Stream.of(type.getMethods()).anyMatch(m -> m.getName().equals(method)));
  }

  private static Optional<Class<?>> find(String name) {
    return Optional.ofNullable(Class.forName(PagesTest.class.getModule(), name));
  }

  private static List<String> exportedPackages() throws IOException {
    List<String> packages = new ArrayList<>();
    for (URL module : PagesTest.class.getClassLoader().resources("module-info.class").toList()) {
      try (InputStream bytes = module.openStream()) {
        ModuleDescriptor.read(bytes).exports().stream()
            .filter(export -> !export.isQualified() && export.source().startsWith("io.sojourn"))
            .forEach(export -> packages.add(export.source()));
      }
    }
    return packages;
  }
}
