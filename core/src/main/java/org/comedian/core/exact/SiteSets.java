package org.comedian.core.exact;

import java.util.Arrays;

/** Disjoint sets of sites, each labelled by one of its members. */
final class SiteSets {
  /** A site's parent, or for a label minus the size of its set. */
  private final int[] parent;

  SiteSets(int sites) {
    parent = new int[sites];
    Arrays.fill(parent, -1);
  }

  int label(int site) {
    int at = site;
    while (parent[at] >= 0) {
      at = parent[at];
    }
    return at;
  }

  int size(int site) {
    return -parent[label(site)];
  }

  void join(int first, int second) {
    int one = label(first);
    int other = label(second);
    if (one != other) {
      int larger = parent[one] <= parent[other] ? one : other;
      int smaller = one + other - larger;
      parent[larger] += parent[smaller];
      parent[smaller] = larger;
    }
  }

  int[] labels() {
    int[] labels = new int[parent.length];
    for (int site = 0; site < labels.length; site++) {
      labels[site] = label(site);
    }
    return labels;
  }
}
