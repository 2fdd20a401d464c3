package org.comedian.core.scheme;

import java.math.BigInteger;
import java.util.stream.IntStream;

/** A sequence of partitions A ⊎ B of the numbers from 0 to before some n. Immutable. */
public abstract sealed class PartitionFamily permits ColourCoding, RandomPartitions {
  PartitionFamily() {}

  /** How many partitions there are. */
  public abstract BigInteger size();

  /** The members of A in the partition with this 0-based index, ascending. */
  public final int[] partA(long index) {
    if (index < 0 || size().compareTo(BigInteger.valueOf(index)) <= 0) {
      throw new IndexOutOfBoundsException("no partition " + index + " among " + size());
    }
    Partition.Cursor partition = cursor();
    partition.moveTo(index);
    return IntStream.iterate(
            partition.nextInA(0), member -> member >= 0, member -> partition.nextInA(member + 1))
        .toArray();
  }

  /** The chance that some partition has a given ℓ numbers in A and a given r others in B. */
  public abstract double confidence();

  abstract Partition.Cursor cursor();
}
