package io.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times whole processes: {@code sojourn solve} on an M/M/3 against a Java hello world. Run it from
 * the project's root, on an idle machine. An argument names another launcher, such as that of an
 * unpacked archive.
 */
public final class StartUp {
  private static final int ROUNDS = 21;

  private StartUp() {}

  /** Prints a Markdown table. */
  public static void main(String[] arguments) throws Exception {
    String launcher = arguments.length > 0 ? arguments[0] : "./sojourn";
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        Path.of(Hello.class.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    Map<String, List<String>> commands = new LinkedHashMap<>();
    commands.put("Java hello world", List.of(java, "-cp", classes, Hello.class.getName()));
    commands.put("`sojourn --version`", List.of(launcher, "--version"));
    commands.put("`sojourn solve`, M/M/3", List.of(launcher, "solve", "docs/examples/bank.yaml"));
    commands.put(
        "the same as JSON",
        List.of(launcher, "solve", "docs/examples/bank.yaml", "--format", "json"));
    double[] medians = medians(List.copyOf(commands.values()));
    System.out.println("| process | median time (ms) | times hello world |\n| --- | ---: | ---: |");
    int row = 0;
    for (String name : commands.keySet()) {
      System.out.printf(
          Locale.ROOT, "| %s | %.0f | %.1f |%n", name, medians[row], medians[row] / medians[0]);
      row++;
    }
  }

  /**
   * The commands take turns, so that noise falls on all alike. The first round builds and is not
   * counted.
   */
  private static double[] medians(List<List<String>> commands)
      throws IOException, InterruptedException {
    double[][] times = new double[commands.size()][ROUNDS + 1];
    for (int round = 0; round <= ROUNDS; round++) {
      for (int i = 0; i < commands.size(); i++) {
        times[i][round] = milliseconds(commands.get(i));
      }
    }
    return Arrays.stream(times)
        .mapToDouble(all -> Arrays.stream(all).skip(1).sorted().toArray()[ROUNDS / 2])
        .toArray();
  }

  private static double milliseconds(List<String> command)
      throws IOException, InterruptedException {
    ProcessBuilder process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    long start = System.nanoTime();
    if (process.start().waitFor() != 0) {
      throw new IllegalStateException(command + " failed");
    }
    return (System.nanoTime() - start) / 1e6;
  }

  /** The least that a Java process does. */
  public static final class Hello {
    private Hello() {}

    /** Prints a line. */
    public static void main(String[] none) {
      System.out.println("Hello");
    }
  }
}
