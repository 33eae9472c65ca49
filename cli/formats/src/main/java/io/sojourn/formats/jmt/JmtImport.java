package io.sojourn.formats.jmt;

import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import java.util.List;
import java.util.Locale;

/**
 * A model of JMT's simulator ({@code .jsimg}) or of its mean-value analysis ({@code .jmva}),
 * written as a {@code network}. Stations and classes keep their names. What a model file cannot
 * express is refused by name.
 *
 * @param text the model file
 * @param warnings where the results are to be read otherwise than JMT's
 */
public record JmtImport(String text, List<String> warnings) {
  private static final List<String> ENDINGS = List.of(".jsimg", ".jsimw", ".jsim", ".jmva");

  /** Copies the list. */
  public JmtImport {
    warnings = List.copyOf(warnings);
  }

  /** Tells whether a file's name is that of a JMT model. */
  public static boolean isJmt(String fileName) {
    return ENDINGS.stream().anyMatch(fileName.toLowerCase(Locale.ROOT)::endsWith);
  }

  /**
   * Translates a file.
   *
   * @param name what messages call it
   * @throws ModelException if it is no JMT model, or has a part that cannot be expressed
   */
  public static JmtImport of(byte[] xml, String name) {
    try {
      Xml root = Xml.parse(xml, name);
      NetworkText network =
          new NetworkText(
              name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
      switch (root.tag()) {
        case "archive" -> new SimulatorModel(root.child("sim"), network).translate();
        case "sim" -> new SimulatorModel(root, network).translate();
        case "model" -> new MvaModel(root, network).translate();
        default ->
            throw new ModelException(
                "this is no JMT model: it starts with `<"
                    + root.tag()
                    + ">`. Name a .jsimg or .jmva file.");
      }
      if (root.descendants()
          .anyMatch(
              part ->
                  part.tag().equals("whatIf")
                      || (part.tag().equals("parametric")
                          && part.attribute("enabled", "").equals("true")))) {
        network.warn(
            "The what-if analysis is not imported, only the model that it starts from. `sojourn sweep` varies a model.");
      }
      return new JmtImport(network.text(), network.warnings());
    } catch (ModelException mistake) {
      throw mistake.at(Place.of(name));
    }
  }

  /** Returns the error for a part that a model file has no words for. */
  static ModelException refusal(String part) {
    return new ModelException(
        part
            + ", which Sojourn cannot express. Nothing was imported, as the answers would be wrong without it. Remove it in JMT, or solve the model there.");
  }
}
