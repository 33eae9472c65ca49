package io.sojourn.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.harrel.jsonschema.Validator;
import dev.harrel.jsonschema.ValidatorFactory;
import dev.harrel.jsonschema.providers.GsonNode;
import io.sojourn.reports.data.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

class CommandLineTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      slove                                                 | Did you mean `solve`?
      bank.yaml                                             | sojourn solve bank.yaml
      solve                                                 | needs its FILE
      solve m --fromat json                                 | Did you mean `--format`?
      solve m --format jsno                                 | Did you mean `json`?
      solve m --ask --seed 1                                | `--ask` needs a value
      solve m --seed 1 --seed 2                             | given twice
      solve m --seed 1.5                                    | Give a whole number
      solve m --threads 0                                   | from 1 to
      solve m --set tellers                                 | --set servers=4
      solve m n --trace t.csv                               | one model
      solve m --plugins                                     | needs a value
      solve -- --help                                       | --help: there is no such file
      explain m n                                           | a word too many
      queue M/M/1 --arrivals 1                              | `--service` is missing
      queue M/G/1 --arrivals 1 --service 1                  | Add `--service-scv`
      queue M/M/1 --arrivals 1 --service 1 --service-scv 2  | already fixes
      queue M/M/1 --arrivals -1 --service 1                 | --arrivals: `rate` is -1
      list solvres                                          | Did you mean `solvers`?
      completion fish                                       | no completion for
      """)
  void aWrongLineGetsARemedyAndStatusTwo(String line, String remedy) {
    Outcome outcome = Outcome.of((Object[]) line.split(" ", -1));
    assertThat(outcome.err()).contains(remedy);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void everyCommandIsInTheOverviewAndHasHelpForEveryFlag() {
    String overview = Outcome.of("--help").out();
    assertThat(Commands.all())
        .hasSizeGreaterThan(6)
        .allSatisfy(
            command -> {
              assertThat(overview).contains("\n  " + command.name());
              String help = Outcome.of((Object[]) ("help " + command.name()).split(" ", -1)).out();
              assertThat(help).contains("Usage: sojourn " + command.name());
              command.syntax().flags().forEach(flag -> assertThat(help).contains(flag.name()));
            });
  }

  @Test
  void theListHasKindsLawsDisciplinesAndSolvers() {
    assertThat(Outcome.of("list", "--format", "csv").out())
        .contains(
            "\nkind,,queue,",
            "\ndistribution,,lognormal,",
            "\ndiscipline,,srpt,",
            "\nsolver,queue,birth-death,exact,");
    assertThat(Outcome.of("list", "queue").out())
        .startsWith("Solvers for queue")
        .doesNotContain("Distributions");
  }

  @Test
  void theSchemaAcceptsEveryExampleAndRefusesMistakes() throws IOException {
    Validator validator =
        new ValidatorFactory().withJsonNodeFactory(new GsonNode.Factory()).createValidator();
    URI schema = validator.registerSchema(Outcome.of("schema").out());
    Function<String, Validator.Result> check =
        yaml ->
            validator.validate(
                schema,
                Json.line(
                    new Load(LoadSettings.builder().setSchema(new CoreSchema()).build())
                        .loadFromString(yaml)));
    try (Stream<Path> files = Files.walk(Path.of("../../docs/examples"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".yaml")).toList())
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(check.apply(Files.readString(file)).isValid())
                      .as("%s is valid", file)
                      .isTrue());
    }
    String bank = Files.readString(Path.of(Outcome.BANK));
    assertThat(
            List.of(
                bank.replace("servers:", "server:"),
                bank.replace("model: queue", "model: line"),
                bank.replace("{mean: visit}", "{average: 6}"),
                bank.replace("{mean: visit}", "{distribution: exponential, k: 2}"),
                bank + "discipline: politest\n"))
        .noneMatch(yaml -> check.apply(yaml).isValid());
  }
}
