package org.comedian.generators.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.comedian.core.BadInputException;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a file, the outcome is an instance or one line that names the file. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest extends Scratch {
  private static final int MUTANTS = Integer.getInteger("comedian.mutants", 200);
  private static final List<String> SPLINTERS =
      List.of(
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          ".",
          ":",
          "\"",
          "-",
          "#",
          "0",
          "9",
          "e",
          "x",
          "[",
          "]",
          "{",
          "\0",
          "\u00ff",
          "NaN",
          "inf",
          "null",
          "1e999",
          "99999999999",
          "EOF",
          "id",
          "Total",
          ",,,\n");

  static Stream<Arguments> samples() throws IOException {
    return Stream.of(
        Arguments.of(
            "Shops\nid,x,y,weight,capacity\n\"a, b\",0,1.5,2,9\nc,3,4,\"1,200\",inf\n", ""),
        Arguments.of("sep=;\nName;Lat;Lon\na;52,5;13\nb;48;2,25\n", ""),
        Arguments.of("1 0 0\n2 3 4\n3 5 5\n", ""),
        Arguments.of(",A,B\np,0,3\nq,4,0\n", "format=matrix"),
        Arguments.of("0 1\n5 0\n", "format=matrix"),
        Arguments.of("9,1\n5,0\n", "format=matrix labels=both"),
        Arguments.of(
            "client,facility,distance,weight\np,A,1,2\np,B,4,2\nq,B,2,1\n", "format=pairs"),
        Arguments.of("id,weight\n1,2\n2,3\n", "weights=in.csv"),
        Arguments.of("2\n3\n", "capacities=in.csv"),
        Arguments.of("x y pop\n1 2 3\n", "clients=in.csv"),
        Arguments.of("3 3 1\n1 2 1\n2 3 4\n2 1 6\n", ""),
        Arguments.of(
            "TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0\n2 1.3 1\nEOF\n",
            ""),
        Arguments.of(
            "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2\n3\n",
            ""),
        Arguments.of("c x\np sp 3 2\na 1 2 4\na 2 1 4\n", ""),
        Arguments.of("p tw 3 2\n1 2\n2 3\n", ""),
        Arguments.of(InstanceJsonTest.stored("points"), ""),
        Arguments.of(InstanceJsonTest.stored("graph"), ""),
        Arguments.of(InstanceJsonTest.stored("table"), ""));
  }

  @ParameterizedTest(name = "sample {index}")
  @MethodSource("samples")
  void aMutantIsReadOrRefusedInOneLine(String sample, String options) {
    Path main =
        options.contains("in.csv") ? write("main.csv", "x,y~0,0~1,1") : folder.resolve("in.csv");
    write("in.csv", sample);
    assertThat(load(main, options).notes()).isNotEmpty();
    Random random = new Random(sample.hashCode());
    int refused = 0;
    for (int trial = 0; trial < MUTANTS; trial++) {
      String mutant = mutate(sample, random);
      write("in.csv", mutant.getBytes(StandardCharsets.ISO_8859_1));
      try {
        assertThat(load(main, options).notes()).as(mutant).noneMatch(note -> note.contains("\n"));
      } catch (BadInputException e) {
        refused++;
        assertThat(e.getMessage())
            .as(mutant)
            .startsWith(folder.toString())
            .contains("; ")
            .doesNotContain("\n", "\r");
      } catch (RuntimeException e) {
        throw new AssertionError("a crash on:\n" + mutant, e);
      }
    }
    assertThat(refused).isPositive();
  }

  private static String mutate(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(1, 8));
      String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(from);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        case 2, 3 -> text.delete(from, to);
        case 4, 5 -> text.replace(from, from + 1, splinter);
        default -> text.insert(from, splinter);
      }
    }
    return text.toString();
  }
}
