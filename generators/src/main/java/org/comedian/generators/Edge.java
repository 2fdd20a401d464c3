package org.comedian.generators;

/** An undirected edge between vertices that are numbered from 0. */
public record Edge(int first, int second) {}
