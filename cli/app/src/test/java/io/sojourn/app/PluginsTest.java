package io.sojourn.app;

import static io.sojourn.app.Outcome.BANK;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The plugins are compiled here, as classes on the tests' own class path would not come from a jar.
 */
class PluginsTest {
  private static final String SOURCE =
      """
      import io.sojourn.queue.*;
      import io.sojourn.solver.*;
      public class Guess implements Solver<QueueModel> {
        public String name() { return "guess"; }
        public String description() { return "Guesses."; }
        public Class<QueueModel> modelType() { return QueueModel.class; }
        public io.sojourn.result.Kind kind() { return io.sojourn.result.Kind.EXACT; }
        public boolean handles(io.sojourn.model.Feature feature) { return true; }
        public void solve(QueueModel queue, Inquiry inquiry) { inquiry.offerEach(question -> java.util.OptionalDouble.of(0.25)); }
        public static class Rival extends Guess {}
        public static class Stillborn extends Guess { public Stillborn() { throw new IllegalStateException("no licence"); } }
        public static class Thrower extends Guess { public void solve(QueueModel queue, Inquiry inquiry) { throw new IllegalStateException("oops"); } }
        public static class Glutton extends Guess { public void solve(QueueModel queue, Inquiry inquiry) { throw new OutOfMemoryError(); } }
      }
      """;

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    Path source = Files.writeString(classes.resolve("Guess.java"), SOURCE);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
  }

  private Path jar(String name, String provider) throws IOException {
    Path jar = folder.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/services/io.sojourn.solver.Solver"));
      zip.write(provider.getBytes(StandardCharsets.UTF_8));
      for (String type : new HashSet<>(List.of("Guess", provider))) {
        if (Files.exists(classes.resolve(type + ".class"))) {
          zip.putNextEntry(new ZipEntry(type + ".class"));
          Files.copy(classes.resolve(type + ".class"), zip);
        }
      }
    }
    return jar;
  }

  @Test
  void aSolverInAJarIsListedAndUsed() throws IOException {
    Path jar = jar("guess.jar", "Guess");
    assertThat(Outcome.of("--plugins", folder, "list", "--plugins=" + jar).out())
        .contains("Guesses.");
    assertThat(
            Outcome.of("solve", BANK, "--plugins", jar, "--method", "guess", "--format", "json")
                .value("Wq"))
        .isEqualTo(0.25);
  }

  /** One in three who enter finds the server busy, so the mean wait is 1/3. */
  @Test
  void compareFailsOnAWrongMethodAndOnlyThen() throws IOException {
    String model =
        "model: queue\narrivals: {rate: 0.5}\nservice: {mean: 1}\ncapacity: 2\nask: Wq\nsimulation: {replications: 10, length: 500}";
    Outcome right = Outcome.withInput(model, "compare", "-");
    assertThat(right.out())
        .contains(
            "birth-death",
            "more exact methods give the same",
            "simulation",
            "Methods that do not apply",
            "The methods agree");
    assertThat(right.status()).isZero();
    Outcome wrong =
        Outcome.withInput(model, "compare", "-", "--plugins", jar("guess.jar", "Guess"));
    assertThat(wrong.out()).contains("-25% !", "do not agree");
    assertThat(wrong.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "Guess$Stillborn, no licence, 2",
    "Missing, ClassNotFoundException, 2",
    "Guess$Thrower, oops, 1"
  })
  void aBrokenPluginIsNamedByItsJar(String provider, String cause, int status) throws IOException {
    Outcome outcome =
        Outcome.of("solve", BANK, "--method", "guess", "--plugins", jar("broken.jar", provider));
    assertThat(outcome.err()).contains("broken.jar", cause).doesNotContain(" at io.sojourn");
    assertThat(outcome.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Guess$Rival", "Guess"})
  void aClashNamesBothJars(String second) throws IOException {
    jar("a.jar", "Guess");
    jar("b.jar", second);
    assertThat(Outcome.of("list", "--plugins", folder).err()).contains("a.jar", "b.jar", "`guess`");
  }

  @Test
  void aFileThatIsNoJarIsNamed() throws IOException {
    Files.writeString(folder.resolve("cut.jar"), "PK");
    assertThat(Outcome.of("list", "--plugins", folder).err())
        .contains("cut.jar: this cannot be read as a jar");
  }

  @Test
  void runningOutOfMemoryGetsARemedy() throws IOException {
    Outcome outcome =
        Outcome.of(
            "solve", BANK, "--method", "guess", "--plugins", jar("big.jar", "Guess$Glutton"));
    assertThat(outcome.err()).contains("out of memory", "-Xmx");
    assertThat(outcome.status()).isEqualTo(1);
  }
}
