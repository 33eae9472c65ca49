package io.sojourn.app.command;

import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps the outputs of a run from replacing its inputs or each other, under whatever names or
 * links.
 */
public final class FileGuard {
  private final Set<Path> inputs = ConcurrentHashMap.newKeySet();
  private final Map<Path, Flag> outputs = new LinkedHashMap<>();

  /**
   * Each operand may be a file that is read. So may standard input, which a shell can tie to one.
   */
  FileGuard(List<String> operands) {
    operands.forEach(name -> protect(Path.of(""), name.equals("-") ? "/dev/stdin" : name));
  }

  /** Returns the path of a file that this run reads. */
  public Path input(String name) {
    protect(Path.of(""), name);
    return path(name);
  }

  /**
   * Marks a file as an input, whether or not it exists.
   *
   * @throws ModelException if it is one of the outputs
   */
  public void protect(Path folder, String name) {
    try {
      if (inputs.add(folder.resolve(name))) {
        outputs.keySet().forEach(this::checkIsNoInput);
      }
    } catch (InvalidPathException invalid) {
      // No output can have that name either.
    }
  }

  /** Refuses, before any work is done, an output that could not or must not be written. */
  void plan(Flag flag, String name) {
    Path path = path(name);
    OutputFile.check(path);
    checkIsNoInput(path);
    outputs.forEach(
        (other, itsFlag) -> {
          if (!OutputFile.isStream(path)
              && OutputFile.target(other).equals(OutputFile.target(path))) {
            throw flag.error(name, "So is `" + itsFlag.name() + "`. Give each a file of its own.");
          }
        });
    outputs.put(path, flag);
  }

  private void checkIsNoInput(Path output) {
    if (Files.isRegularFile(output)
        && inputs.stream().anyMatch(input -> isSameFile(input, output))) {
      throw new ModelException(
              "this file is an input of the command, and writing would destroy it. Choose another name.")
          .at(Place.of(output.toString()));
    }
  }

  private static boolean isSameFile(Path input, Path output) {
    try {
      return Files.isSameFile(input, output);
    } catch (IOException missing) {
      return false;
    }
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw new ModelException(
              "this cannot be the name of a file here: " + invalid.getReason() + ".")
          .at(Place.of(name));
    }
  }
}
