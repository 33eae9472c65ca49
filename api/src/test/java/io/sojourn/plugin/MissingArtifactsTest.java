package io.sojourn.plugin;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sojourn.model.ModelKind;
import io.sojourn.spec.DistributionKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With the api alone on the class path, whatever is missing names its artifact. */
class MissingArtifactsTest {
  @ParameterizedTest
  @CsvSource({
    "chain, markov",
    "variables, distributions",
    "newsvendor, inventory",
    "staffing, optimization"
  })
  void aKindOfAnotherModuleNamesItsArtifact(String kind, String artifact) {
    assertThatThrownBy(() -> Plugins.installed().named(ModelKind.class, "model", kind))
        .hasMessageContaining("io.sojourn:sojourn-" + artifact);
  }

  @Test
  void aDistributionNamesItsArtifact() {
    assertThatThrownBy(
            () -> Plugins.installed().named(DistributionKind.class, "distribution", "gamma"))
        .hasMessageContaining("io.sojourn:sojourn-distributions");
  }

  @Test
  void aMisspeltKindGetsASuggestion() {
    assertThatThrownBy(() -> Plugins.installed().named(ModelKind.class, "model", "queu"))
        .hasMessageContaining("`queue`")
        .hasMessageNotContaining("artifact");
  }
}
