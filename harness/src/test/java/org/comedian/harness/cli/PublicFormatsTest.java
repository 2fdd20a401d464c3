package org.comedian.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.comedian.core.distance.Distances;
import org.comedian.core.distance.PointDistances;
import org.comedian.core.distance.Points;
import org.comedian.generators.files.InstanceFiles;
import org.comedian.generators.files.ReadOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's files, from the folder that the system property {@code comedian.data} names. */
class PublicFormatsTest {
  private final String data = System.getProperty("comedian.data", "");

  @BeforeEach
  void needsTheData() {
    assumeTrue(!data.isEmpty(), "give -Dcomedian.data=FOLDER");
  }

  @TestFactory
  List<DynamicTest> theFormatsSuite() throws IOException {
    List<DynamicTest> tests =
        SolveCase.table(Path.of(data, "optima.csv")).stream()
            .filter(row -> row.getField("suite").equals("formats"))
            .map(
                row ->
                    DynamicTest.dynamicTest(
                        row.getField("arguments"),
                        () ->
                            SolveCase.run(Path.of(data), row.getField("arguments"))
                                .assertCost(Double.parseDouble(row.getField("cost")))))
            .toList();
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void sanFranciscoKeepsThePublishedStores() throws IOException {
    SolveCase solved =
        SolveCase.run(
            Path.of(data),
            "csv/SF_network_distance_candidateStore_16_censusTract_205_new.csv --format pairs --column facility=name --column client=DestinationName --open 4");
    solved.assertCost(2848268129.71);
    assertThat(solved.answer().path("closed"))
        .map(JsonNode::asText)
        .hasSize(12)
        .allMatch(id -> id.startsWith("Store_"))
        .doesNotContain("Store_2", "Store_11", "Store_12", "Store_15");
  }

  @ParameterizedTest
  @CsvSource({"pcb442,221440", "gr666,423710", "att532,309636"})
  void canonicalToursHaveTheLengthsThatTsplibStates(String name, double length) {
    Distances distances = tsplib(name);
    int nodes = distances.clients();
    assertThat(
            IntStream.range(0, nodes)
                .mapToDouble(node -> distances.between(node, (node + 1) % nodes))
                .sum())
        .isEqualTo(length);
  }

  @Test
  void geoFollowsTheSpecificationOnEveryPair() {
    PointDistances distances = (PointDistances) tsplib("gr666");
    Points points = distances.facilityPoints();
    for (int first = 0; first < points.size(); first++) {
      double[] read = new double[points.size()];
      double[] specified = new double[points.size()];
      for (int second = 0; second < points.size(); second++) {
        double q1 = Math.cos(radians(points, first, 1) - radians(points, second, 1));
        double q2 = Math.cos(radians(points, first, 0) - radians(points, second, 0));
        double q3 = Math.cos(radians(points, first, 0) + radians(points, second, 0));
        specified[second] =
            first == second
                ? 0
                : (int) (6378.388 * Math.acos(0.5 * ((1 + q1) * q2 - (1 - q1) * q3)) + 1);
        read[second] = distances.between(first, second);
      }
      assertThat(read).isEqualTo(specified);
    }
  }

  private static double radians(Points points, int point, int axis) {
    double coordinate = points.coordinate(point, axis);
    int degrees = (int) coordinate;
    return 3.141592 * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }

  private Distances tsplib(String name) {
    return InstanceFiles.read(Path.of(data, "tsplib", name + ".tsp"), ReadOptions.defaults())
        .instance()
        .distances();
  }
}
