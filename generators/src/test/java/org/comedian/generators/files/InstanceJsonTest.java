package org.comedian.generators.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.comedian.core.Instance;
import org.comedian.core.distance.Geometry;
import org.comedian.core.distance.PointDistances;
import org.comedian.core.distance.Points;
import org.comedian.core.distance.Rounding;
import org.comedian.core.distance.TableDistances;
import org.comedian.generators.LoadedInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceJsonTest extends Scratch {
  /** These files stand for those that users keep, so they are never written again. */
  static String stored(String kind) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            InstanceJsonTest.class.getResourceAsStream("/version-1/" + kind + ".json"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void versionOneStaysReadable() throws IOException {
    LoadedInstance points = load(stored("points"), "");
    assertThat(points.close()).isEqualTo(1);
    assertThat(distances(points.instance()))
        .isDeepEqualTo(new double[][] {{1, 7}, {2, 7}, {1e23, 1e23}});
    assertThat(weights(points.instance())).containsExactly(0, 0.1, 2e-7);
    assertThat(facilityIds(points.instance())).containsExactly("Mühle", "007");
    assertThat(points.instance().capacity(0)).isInfinite();
    assertThat(distances(read(stored("graph"), "")))
        .isDeepEqualTo(new double[][] {{3.5, INF}, {3.5, INF}});
    assertThat(distances(read(stored("table"), "")))
        .isDeepEqualTo(new double[][] {{0, 4, INF}, {INF, 0.25, INF}});
  }

  @ParameterizedTest
  @CsvSource({
    "points,dc2563fabc4de781ea08df533c972a08",
    "graph,ee56b8c918e4f2b5ab203bb387c0104a",
    "table,a5eece45140cf4c29d07dc3562ca6ba6"
  })
  void bytesAndFingerprintsAreTheSameEverywhere(String kind, String fingerprint)
      throws IOException {
    LoadedInstance loaded = load(stored(kind), "");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InstanceJson.write(loaded.instance(), loaded.close(), out);
    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(stored(kind));
    assertThat(InstanceFingerprint.of(loaded.instance())).isEqualTo(fingerprint);
  }

  @Test
  void everyGeometryAndRoundingComesBackExactlyWithAFingerprintOfItsOwn() {
    Points points = Points.of(2, new Random(1).doubles(10, -80, 80).toArray());
    Set<String> fingerprints = new HashSet<>();
    for (Geometry geometry : Geometry.values()) {
      for (Rounding rounding : Rounding.values()) {
        for (PointDistances distances :
            List.of(
                PointDistances.among(geometry, points),
                PointDistances.of(geometry, points, points))) {
          Instance instance = Instance.of(distances.rounded(rounding));
          Instance back = read(json(instance), "");
          assertThat(distances(back)).isDeepEqualTo(distances(instance));
          assertThat(InstanceFingerprint.of(back)).isEqualTo(InstanceFingerprint.of(instance));
          assertThat(fingerprints.add(InstanceFingerprint.of(back))).isTrue();
        }
      }
    }
  }

  @Test
  void theFingerprintCoversEveryPart() {
    Instance plain = Instance.of(TableDistances.ofRows(new double[] {1, 2}));
    assertThat(
            Stream.of(
                    plain,
                    plain.withWeights(2),
                    plain.withCapacities(INF, INF),
                    plain.withCapacities(INF, 1),
                    plain.withFacilityIds(List.of("ab", "c")),
                    plain.withFacilityIds(List.of("a", "bc")),
                    plain.withClientIds(List.of("a")),
                    Instance.of(TableDistances.ofRows(new double[] {2, 1})),
                    Instance.of(TableDistances.ofRows(new double[] {1, INF})))
                .map(InstanceFingerprint::of))
        .doesNotHaveDuplicates();
  }

  @Test
  void keysMayComeInAnyOrder() {
    Instance instance =
        read(
            """
        {"pairs": [[0, 1, 2.0]], "close": null, "clients": 1, "facilities": 2,
         "kind": "table", "version": 1, "format": "comedian-instance"}""",
            "");
    assertThat(distances(instance)[0]).containsExactly(INF, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
      "version": 1     ! "new": [], "version": 2 ! 0  ! use a newer comedian
      comedian-instance ! other                  ! 0  ! comedian generate
      "weights"        ! "wieghts"               ! 9  ! no such key
      "close": 0       ! "close": 3              ! 4  ! from 0 to 2
      [1,1],           ! [1,-1],                 ! 0  ! at least 0
      [1,1],           ! [1],                    ! 0  ! give 2
      [0,1,4]          ! [0,3,4]                 ! 11 ! from 0 to 2
      [0,1,4]          ! [0,1,NaN]               ! 11 ! damaged
      "kind": "table", ! ``                      ! 0  ! 'kind' is missing
      """)
  void faultsAreNamed(String good, String bad, int line, String message) throws IOException {
    assertRefused(stored("table").replace(good, bad), "", line, message);
  }
}
