package io.sojourn.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the launcher in a small checkout, with scripts standing in for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class ScriptsTest {
  private static final String STARTER = "cli/app/src/main/archive/bin/sojourn";

  @TempDir Path folder;
  private Path root;

  @BeforeEach
  void layOut() throws IOException {
    root = folder.resolve("check out");
    script(root.resolve("sojourn"), Files.readString(Path.of("../../sojourn")));
    script(root.resolve(STARTER), Files.readString(Path.of("../..", STARTER)));
    script(root.resolve("api/src/main/java/A.java"), "");
    script(folder.resolve("jdk/bin/java"), "#!/bin/sh\nprintf '<%s>' \"$@\"");
    script(folder.resolve("jdk/bin/javac"), "#!/bin/sh\necho javac 17.0.1");
    script(
        folder.resolve("jdk/bin/mvn"),
        "#!/bin/sh\necho noise; echo >> ../builds; sleep 0.2; mkdir -p cli/app/target/launcher; touch cli/app/target/launcher/sojourn.jar");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("check out/sojourn"));
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Outcome shell(String line) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("bash", "-c", line).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
    builder
        .environment()
        .merge("PATH", folder.resolve("jdk/bin").toString(), (old, tools) -> tools + ":" + old);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  @Test
  void twoLaunchesAtOnceBuildOnceAndPassTheirWordsOn() throws Exception {
    Outcome both = shell("./link other > /dev/null & ./link solve 'a b' '*'; wait");
    assertThat(both.out())
        .endsWith("<io.sojourn.app.Main><solve><a b><*>")
        .doesNotContain("noise", "Building");
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void onlyAChangedSourceCausesABuild() throws Exception {
    shell("./link");
    script(root.resolve("api/src/test/java/ATest.java"), "");
    script(root.resolve("model.yaml"), "");
    shell("./link");
    assertThat(builds()).isEqualTo(1);
    Path began = root.resolve("target/launcher/began");
    Files.setLastModifiedTime(
        root.resolve("api/src/main/java/A.java"),
        FileTime.from(Files.getLastModifiedTime(began).toInstant().plusMillis(100)));
    shell("./link");
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void aFailedBuildIsShownAndLeavesNoLock() throws Exception {
    script(folder.resolve("jdk/bin/mvn"), "#!/bin/sh\necho cannot find symbol; exit 1");
    Outcome failed = shell("./link");
    assertThat(failed.err()).contains("cannot find symbol", "the build failed");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(root.resolve("target/launcher").toFile().list()).doesNotContain("lock", "began");
  }

  @Test
  void theLockOfADeadBuildIsTakenOver() throws Exception {
    assertThat(
            shell(
                    "mkdir -p 'check out/target/launcher'; ln -s $(sh -c 'echo $$') 'check out/target/launcher/lock'; ./link")
                .status())
        .isZero();
  }

  @Test
  void aMissingOrOldJavaIsNamed() throws Exception {
    script(folder.resolve("jdk/bin/javac"), "#!/bin/sh\necho javac 11.0.2");
    assertThat(shell("./link").err()).contains("too old");
    Files.delete(folder.resolve("jdk/bin/java"));
    assertThat(shell("./link").err()).contains("Java was not found");
  }

  @ParameterizedTest
  @CsvSource({
    "sojourn sol, solve",
    "sojourn solve --thr, --threads",
    "sojourn solve m --format j, json",
    "sojourn solve --method birth, birth-death",
    "sojourn solve ban, ''"
  })
  void bashCompletesCommandsFlagsAndValues(String typed, String offered) throws Exception {
    Files.writeString(folder.resolve("completion"), Outcome.of("completion").out());
    assertThat(
            shell(
                    ". ./completion; COMP_WORDS=("
                        + typed
                        + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _sojourn; echo ${COMPREPLY[@]}")
                .out()
                .strip())
        .isEqualTo(offered);
  }
}
