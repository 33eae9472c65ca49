package io.sojourn.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Compiles the Java blocks of one page as the body of one method, and runs it. */
final class JavaBlocks {
  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

  private JavaBlocks() {}

  static void run(List<String> blocks, List<Path> descriptors, Path scratch)
      throws IOException, ReflectiveOperationException {
    Path folder = Files.createTempDirectory(scratch, "page");
    Path source =
        Files.writeString(folder.resolve("Page.java"), source(blocks, descriptors, folder));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as("%s", errors.toString(StandardCharsets.UTF_8)).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, JavaBlocks.class.getClassLoader())) {
      loader.loadClass("Page").getMethod("run").invoke(null);
    }
  }

  private static String source(List<String> blocks, List<Path> descriptors, Path folder)
      throws IOException {
    StringBuilder source =
        new StringBuilder(
            "import java.util.*; import java.nio.file.*; import static io.sojourn.queue.QueueMeasures.*;\n");
    for (Path descriptor : descriptors) {
      if (!CommandRun.ROOT
          .relativize(descriptor)
          .toString()
          .matches("docs.*|.*spark.*|cli.app.*")) {
        EXPORT
            .matcher(Files.readString(descriptor))
            .results()
            .forEach(export -> source.append("import " + export.group(1) + ".*;\n"));
      }
    }
    // Files of the manual are named from the project's root, and what is written goes to the
    // scratch folder.
    List<String> lines =
        String.join("", blocks)
            .replace("\"docs/", "\"../")
            .replaceAll(
                "\"([\\w-]+\\.(svg|html))\"", "\"" + folder.toString().replace('\\', '/') + "/$1\"")
            .lines()
            .toList();
    lines.stream()
        .filter(line -> line.startsWith("import "))
        .forEach(line -> source.append(line).append('\n'));
    source.append("public class Page { public static void run() throws Exception {\n");
    lines.stream()
        .filter(line -> !line.startsWith("import "))
        .forEach(line -> source.append(line.replaceFirst("^public ", "")).append('\n'));
    return source.append("}}").toString();
  }
}
