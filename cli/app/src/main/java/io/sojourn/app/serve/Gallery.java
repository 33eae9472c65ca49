package io.sojourn.app.serve;

import io.sojourn.formats.ModelFiles;
import io.sojourn.formats.source.ModelSource;
import io.sojourn.formats.table.TableFiles;
import io.sojourn.reports.data.Json;
import io.sojourn.spec.DataSource;
import io.sojourn.spec.Spec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The models that the page offers: the user's file if there is one, and the examples. */
final class Gallery {
  private static final String OWN = "Your file";
  private static final String FIRST_EXAMPLE = "bank.yaml";

  private record Item(String group, String file, String title, String text) {}

  private final List<Item> items = new ArrayList<>();
  private final Map<String, DataSource> exampleTables = new HashMap<>();
  private final DataSource served;

  private Gallery(Path folder) {
    served = TableFiles.inside(folder);
  }

  static Gallery of(Optional<Path> own) {
    Gallery gallery =
        new Gallery(
            own.map(file -> file.toAbsolutePath().resolveSibling(""))
                .orElse(Path.of("").toAbsolutePath()));
    own.ifPresent(
        file -> {
          String name = String.valueOf(file.getFileName());
          gallery.items.add(
              new Item(
                  OWN, name.replaceFirst("(?i)\\.(jsim[gw]?|jmva)$", ".yaml"), name, text(file)));
        });
    Examples.folder().ifPresent(gallery::addExamples);
    return gallery;
  }

  /** Returns the items for the page, which knows each by its position. */
  List<Map<String, Object>> json() {
    return items.stream()
        .map(
            item ->
                Json.object(
                    "group", item.group, "file", item.file, "title", item.title, "text", item.text))
        .toList();
  }

  /**
   * Returns the tables for a model that began as an item: the served ones, and an example's own.
   */
  DataSource tables(String position) {
    boolean example =
        position.matches("\\d{1,6}")
            && Integer.parseInt(position) < items.size()
            && !items.get(Integer.parseInt(position)).group.equals(OWN);
    return (reference, interval) ->
        (example ? exampleTables.getOrDefault(reference.get("file").text(), served) : served)
            .read(reference, interval);
  }

  private void addExamples(Path folder) {
    DataSource tables = TableFiles.inside(folder);
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> files = listing.toList();
      files.forEach(file -> exampleTables.put(String.valueOf(file.getFileName()), tables));
      files.stream()
          .filter(file -> file.toString().endsWith(".yaml"))
          .map(Gallery::example)
          .sorted(
              Comparator.comparing((Item item) -> !item.file.equals(FIRST_EXAMPLE))
                  .thenComparing(Item::group)
                  .thenComparing(Item::title))
          .forEach(items::add);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Item example(Path file) {
    String name = String.valueOf(file.getFileName());
    String text = text(file);
    Spec spec = ModelFiles.parse(text, name);
    return new Item(
        scalar(spec, "model").orElse(""), name, scalar(spec, "title").orElse(name), text);
  }

  private static Optional<String> scalar(Spec spec, String key) {
    return spec.child(key)
        .filter(Spec.Scalar.class::isInstance)
        .map(value -> ((Spec.Scalar) value).text());
  }

  /** A file with a mistake in it is shown as it is, as the page is the place to mend it. */
  private static String text(Path file) {
    return ModelSource.read(file).text().replace("\r\n", "\n");
  }
}
