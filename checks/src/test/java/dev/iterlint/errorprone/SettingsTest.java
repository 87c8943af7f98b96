package dev.iterlint.errorprone;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Iterlint:Gates | true | unknown option -XepOpt:Iterlint:Gates",
        "iterlint:gate | true | unknown option -XepOpt:iterlint:gate",
        "Iterlint:Gate | yes | Iterlint:Gate must be true or false, not 'yes'",
        "Iterlint:UpdateBaseline | true | Iterlint:UpdateBaseline needs Iterlint:Baseline",
        "Iterlint:Baseline | true | Iterlint:Baseline needs the name of a file",
        "Iterlint:Fixes | true | Iterlint:Fixes must be sure or all, not 'true'",
        "Iterlint:Sarif | '' | Iterlint:Sarif needs the name of a file",
        "Iterlint:Sarif | . | Iterlint:Sarif must name a file, but '.' is a directory"
      })
  void mistakeIsExplainedWithTheValidOptions(String key, String value, String explanation) {
    String mistake = Iterables.getOnlyElement(Settings.parse(Map.of(key, value)).mistakes());

    assertThat(mistake).startsWith(explanation);
    assertThat(mistake).containsMatch("Gate=.*Baseline=.*UpdateBaseline=.*Sarif=.*Fixes=");
  }

  @Test
  void optionsOfOtherChecksAreNotOurs() {
    assertThat(Settings.parse(Map.of("NullAway:Gate", "x")))
        .isEqualTo(new Settings(false, null, false, null, false, List.of()));
  }

  @Test
  void reportMayNotReplaceTheBaseline() {
    Settings settings = Settings.parse(Map.of("Iterlint:Sarif", "a", "Iterlint:Baseline", "./a"));

    assertThat(settings.sarif()).isNull();
    assertThat(settings.mistakes().get(0)).contains("name the same file");
  }

  @Test
  void pathsGetTheirSpacesBack() {
    assertThat(
            Settings.withWholePaths(List.of("-XepOpt:Iterlint:Sarif=a", "-", "b/c", "-Xep:A", "d")))
        .containsExactly("-XepOpt:Iterlint:Sarif=a - b/c", "-Xep:A", "d")
        .inOrder();
  }
}
