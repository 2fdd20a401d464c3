package org.comedian.harness.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.comedian.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureSpecTest {
  private static List<FigureSpec> parse(String keys) throws IOException {
    return FigureSpec.parseAll(
        new TomlMapper().readTree("[[figures]]\n" + keys.replace(";", "\n")).path("figures"));
  }

  @Test
  void numbersInAFilterAreSpelledAsInTheRuns() throws IOException {
    assertThat(
            parse("x = 'close'; filter = { epsilon = [1.0, 0.50], family = 'graph' }")
                .get(0)
                .filter())
        .isEqualTo(Map.of("epsilon", List.of("1", "0.5"), "family", List.of("graph")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      kind = 'pie' | choose from scaling, distribution, profile, cactus, front
      x = 'close'; colour = 'red' | unknown key 'colour'; choose from name, kind
      x = 'close'; y = 'solver' | unknown y 'solver'
      kind = 'scaling' | needs x
      kind = 'cactus'; x = 'close' | has no x
      x = 'close'; log_x = 'yes' | log_x must be true or false
      x = 'close'; size = 'huge' | choose from column, full
      x = 'close'; name = '../up' | use letters
      x = 'close'; filter = 'graph' | filter must be a table
      x = 'close'; name = 'a'; [[figures]]; x = 'close'; name = 'A' | number 2: the name 'A' is taken
      """)
  void aFaultNamesTheMend(String keys, String message) {
    assertThatThrownBy(() -> parse(keys))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFieldMustBeAColumnOrAParameter() throws IOException {
    FigureSpec spec = parse("x = 'vertices'").get(0);
    spec.checkFields(List.of("vertices"));
    assertThatThrownBy(() -> spec.checkFields(List.of("degree")))
        .hasMessageContainingAll("unknown field 'vertices'", "degree");
  }
}
