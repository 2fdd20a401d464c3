package org.comedian.harness.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.distance.TableDistances;
import org.comedian.core.scheme.Transcription;

/** Lemma 3, on the distances between facilities that Algorithm 1 sees. */
final class DetourClaim implements Claim<UnaryOperator<Sample>> {

  @Override
  public Description description() {
    return new Description(
        "lemma-3",
        "In a metric, if c is in the cell of f₀ and d(f₀,f₁) ≤ d(f₀,f₂), then d(c,f₁) ≤ 3·d(c,f₂).",
        "d(c,f₁)/d(c,f₂)",
        3,
        "squared distances, which are no metric");
  }

  @Override
  public UnaryOperator<Sample> real() {
    return sample -> sample;
  }

  @Override
  public UnaryOperator<Sample> broken() {
    return sample -> asTable(sample, distance -> distance * distance);
  }

  @Override
  public void check(UnaryOperator<Sample> distort, Scale scale, Evidence evidence) {
    List<Sample> samples = new ArrayList<>();
    samples.add(
        Sample.of(
            "the line on which 3 is reached", Samples.onLine(new double[] {-1, 1, -3}, 0), 1));
    for (int seed = 1; seed <= scale.pick(4, 100); seed++) {
      for (Sample sample : Samples.ofEachFamily(16, 2, seed)) {
        samples.add(sample);
        samples.add(asTable(sample, distance -> distance));
      }
    }
    samples.stream().map(distort).forEach(sample -> measure(sample, evidence));
  }

  private static void measure(Sample sample, Evidence evidence) {
    Transcription plain = new Transcription(sample.problem(), 1);
    for (int home = 0; home < sample.facilities(); home++) {
      for (int client : plain.cell(home)) {
        evidence.measure(
            worstDetour(plain, client, home, sample.facilities()),
            sample,
            () -> "client " + sample.instance().clientId(client));
      }
    }
  }

  private static double worstDetour(Transcription plain, int client, int home, int facilities) {
    double worst = 0;
    for (int nearer = 0; nearer < facilities; nearer++) {
      for (int farther = 0; farther < facilities; farther++) {
        double detour = plain.clientDistance(client, nearer);
        double direct = plain.clientDistance(client, farther);
        if (plain.facilityDistance(home, nearer) <= plain.facilityDistance(home, farther)) {
          worst = Math.max(worst, detour == direct ? 1 : detour / direct);
        }
      }
    }
    return worst;
  }

  private static Sample asTable(Sample sample, DoubleUnaryOperator change) {
    Transcription plain = new Transcription(sample.problem(), 1);
    double[][] rows = new double[sample.instance().clients()][sample.facilities()];
    for (int client = 0; client < rows.length; client++) {
      for (int facility = 0; facility < sample.facilities(); facility++) {
        rows[client][facility] = change.applyAsDouble(plain.clientDistance(client, facility));
      }
    }
    return new Sample(
        sample.name() + ", as a table",
        Problem.closing(Instance.of(TableDistances.ofRows(rows)), sample.close()));
  }
}
