package org.comedian.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.comedian.core.scheme.SchemeParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final List<Parameter<?>> DECLARED =
      List.of(SchemeParameters.EPSILON, SchemeParameters.MODE);

  @Test
  void fillsInDefaultsAndSpellsEachValueOneWay() {
    assertThat(Settings.parse(DECLARED, Map.of("epsilon", "1.00")).spelled())
        .isEqualTo(Map.of("epsilon", "1", "mode", "adaptive"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "NaN", "Infinity", "1e999", "0,5", "1d", ""})
  void refusesAnEpsilonThatIsNoPositiveNumber(String text) {
    assertThatThrownBy(() -> Settings.parse(DECLARED, Map.of("epsilon", text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("above 0");
  }

  @Test
  void namesTheValidChoices() {
    assertThatThrownBy(() -> Settings.parse(DECLARED, Map.of("eps", "1")))
        .hasMessageContaining("epsilon, mode");
    assertThatThrownBy(() -> Settings.parse(DECLARED, Map.of("mode", "fast")))
        .hasMessageContaining("paper, tight, adaptive");
  }

  @Property(seed = "1", tries = 300)
  void everyNumberReadsBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(Seeds.derive(bits, 0));
    assertThat(Double.valueOf(Numbers.exact(value))).isEqualTo(Double.valueOf(value));
  }
}
