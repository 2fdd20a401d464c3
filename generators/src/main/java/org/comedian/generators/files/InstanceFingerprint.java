package org.comedian.generators.files;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.comedian.core.Instance;
import org.comedian.core.Labels;
import org.comedian.core.distance.Arcs;
import org.comedian.core.distance.Distances;
import org.comedian.core.distance.GraphDistances;
import org.comedian.core.distance.PointDistances;
import org.comedian.core.distance.Points;
import org.comedian.core.distance.TableDistances;

/** A hash of an instance's content, the same on every JVM and whatever file it came from. */
public final class InstanceFingerprint {
  private static final int BYTES = 16;

  private final MessageDigest digest;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

  private InstanceFingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** 32 hex digits that cover the distances, weights, capacities and ids. */
  public static String of(Instance instance) {
    InstanceFingerprint hash = new InstanceFingerprint();
    hash.addInt(instance.facilities());
    hash.addInt(instance.clients());
    hash.addDistances(instance.distances());
    hash.addInt(instance.capacitated() ? 1 : 0);
    for (int facility = 0; facility < instance.facilities(); facility++) {
      hash.addText(instance.facilityId(facility));
      hash.addDouble(instance.capacity(facility));
    }
    for (int client = 0; client < instance.clients(); client++) {
      hash.addText(instance.clientId(client));
      hash.addDouble(instance.weight(client));
    }
    hash.digest.update(hash.buffer.flip());
    return HexFormat.of().formatHex(hash.digest.digest(), 0, BYTES);
  }

  private void addDistances(Distances distances) {
    if (distances instanceof PointDistances points) {
      addText("points " + Labels.of(points.geometry()) + " " + Labels.of(points.rounding()));
      addPoints(points.facilityPoints());
      addInt(points.clientsAreFacilities() ? 0 : 1);
      if (!points.clientsAreFacilities()) {
        addPoints(points.clientPoints());
      }
    } else if (distances instanceof GraphDistances graph) {
      addText("graph");
      addArcs(graph.arcs());
      for (int facility = 0; facility < graph.facilities(); facility++) {
        addInt(graph.facilityVertex(facility));
      }
      for (int client = 0; client < graph.clients(); client++) {
        addInt(graph.clientVertex(client));
      }
    } else {
      addText("table");
      addArcs(((TableDistances) distances).pairs());
    }
  }

  private void addPoints(Points points) {
    addInt(points.dimension());
    for (int point = 0; point < points.size(); point++) {
      for (int axis = 0; axis < points.dimension(); axis++) {
        addDouble(points.coordinate(point, axis));
      }
    }
  }

  private void addArcs(Arcs arcs) {
    addInt(arcs.tails());
    for (int tail = 0; tail < arcs.tails(); tail++) {
      addInt(arcs.first(tail + 1));
    }
    for (int arc = 0; arc < arcs.size(); arc++) {
      addInt(arcs.head(arc));
      addDouble(arcs.length(arc));
    }
  }

  private void addText(String text) {
    addInt(text.length());
    for (int at = 0; at < text.length(); at++) {
      room().putChar(text.charAt(at));
    }
  }

  private void addInt(int value) {
    room().putInt(value);
  }

  private void addDouble(double value) {
    // Adding zero turns -0.0 into 0.0.
    room().putDouble(value + 0.0);
  }

  private ByteBuffer room() {
    if (buffer.remaining() < Double.BYTES) {
      digest.update(buffer.flip());
      buffer.clear();
    }
    return buffer;
  }
}
