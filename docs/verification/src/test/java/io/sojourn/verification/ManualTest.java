package io.sojourn.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands, model files and Java of the README and the manual, and solves every example.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final Set<String> BEFORE_OUTPUT = Set.of("-o", "--plot", "--trace", "--save", ">");

  @TempDir static Path scratch;

  @TestFactory
  Stream<DynamicTest> everyCommandSucceeds() throws IOException {
    return forEachPage(
        "sh",
        (page, blocks) ->
            blocks.stream()
                .flatMap(block -> block.replace("\\\n", " ").lines())
                .filter(
                    line -> line.startsWith("./sojourn ") && !line.startsWith("./sojourn serve"))
                .forEach(ManualTest::run));
  }

  @TestFactory
  Stream<DynamicTest> everyModelIsSolved() throws IOException {
    return forEachPage(
        "yaml",
        (page, blocks) ->
            blocks.stream()
                .filter(block -> block.lines().anyMatch(line -> line.startsWith("model:")))
                .forEach(
                    block ->
                        assertSucceeds(
                            block,
                            CommandRun.of(
                                block.replace("file: docs/", "file: ../"),
                                List.of("solve", "-")))));
  }

  @TestFactory
  Stream<DynamicTest> everyExampleIsSolved() throws IOException {
    return files("docs/examples", ".yaml").stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file.getFileName().toString(),
                    () ->
                        assertSucceeds(
                            file.toString(),
                            CommandRun.of("", List.of("solve", file.toString())))));
  }

  /**
   * The blocks of a page run in order, with every exported package imported. A name that two share
   * needs its own import.
   */
  @TestFactory
  Stream<DynamicTest> everyPieceOfJavaRuns() throws IOException {
    String imports = imports();
    return forEachPage(
        "java",
        (page, blocks) -> {
          try (JShell shell = JShell.builder().executionEngine("local").build()) {
            shell.addToClasspath(System.getProperty("java.class.path"));
            Stream.concat(Stream.of(imports), blocks.stream())
                .forEach(block -> evaluate(shell, block.replace("\"docs/", "\"../")));
          }
        });
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      Pattern.compile("]\\(([^)#:]+)(#[^)]*)?\\)")
          .matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\\n]*`", ""))
          .results()
          .forEach(
              link ->
                  assertThat(page.resolveSibling(link.group(1))).as("link in %s", page).exists());
    }
  }

  private static void run(String line) {
    List<String> words = new ArrayList<>();
    for (java.util.regex.MatchResult match :
        WORD.matcher(line.replaceAll("\\s+#.*", "")).results().skip(1).toList()) {
      String word =
          Stream.of(match.group(1), match.group(2), match.group(3))
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow();
      boolean written =
          (!words.isEmpty() && BEFORE_OUTPUT.contains(words.get(words.size() - 1)))
              || (word.matches("[\\w-]+\\.\\w+") && Files.exists(scratch.resolve(word)));
      words.add(
          written
              ? scratch.resolve(Path.of(word).getFileName()).toString()
              : word.startsWith("docs/") ? CommandRun.ROOT.resolve(word).toString() : word);
    }
    assertSucceeds(
        line,
        CommandRun.of(
            "", words.stream().takeWhile(word -> !word.equals(">") && !word.equals("|")).toList()));
  }

  private static void assertSucceeds(String what, CommandRun run) {
    assertThat(run.status()).as("%s%n%s", what, run.err()).isZero();
  }

  private static void evaluate(JShell shell, String block) {
    for (String rest = block; !rest.isBlank(); ) {
      SourceCodeAnalysis.CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      if (next.completeness() == SourceCodeAnalysis.Completeness.EMPTY) {
        return;
      }
      assertThat(next.source()).as("incomplete: %s", rest).isNotNull();
      SnippetEvent event = shell.eval(next.source()).get(0);
      assertThat(event.status())
          .as(
              "%s%n%s",
              next.source(),
              shell.diagnostics(event.snippet()).map(d -> d.getMessage(Locale.ROOT)).toList())
          .isEqualTo(Snippet.Status.VALID);
      assertThat(event.exception()).as("%s", next.source()).isNull();
      rest = next.remaining();
    }
  }

  private static String imports() throws IOException {
    StringBuilder imports =
        new StringBuilder(
            "import java.util.*; import java.nio.file.*; import static io.sojourn.queue.QueueMeasures.*;");
    for (Path descriptor : files("", "module-info.java")) {
      if (!descriptor.toString().matches(".*(docs|spark).src.*|.*/docs/.*")) {
        Pattern.compile("exports ([\\w.]+);")
            .matcher(Files.readString(descriptor))
            .results()
            .forEach(export -> imports.append(" import " + export.group(1) + ".*;"));
      }
    }
    return imports.toString();
  }

  private static Stream<DynamicTest> forEachPage(
      String language, BiConsumer<Path, List<String>> check) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      List<String> blocks =
          BLOCK
              .matcher(Files.readString(page))
              .results()
              .filter(block -> block.group(1).equals(language))
              .map(block -> block.group(2))
              .toList();
      if (!blocks.isEmpty()) {
        tests.add(
            DynamicTest.dynamicTest(
                CommandRun.ROOT.relativize(page).toString(), () -> check.accept(page, blocks)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests.stream();
  }

  private static List<Path> pages() throws IOException {
    return files("", ".md");
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(CommandRun.ROOT.resolve(folder))) {
      return all.filter(
              file ->
                  file.toString().endsWith(ending)
                      && !CommandRun.ROOT.relativize(file).toString().contains("target"))
          .sorted()
          .toList();
    }
  }
}
