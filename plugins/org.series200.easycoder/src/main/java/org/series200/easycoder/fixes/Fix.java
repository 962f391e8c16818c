package org.series200.easycoder.fixes;

/**
 * One way to mend a problem.
 *
 * @param line the one that changes, from 0
 * @param cards what takes its place, with a line feed between cards
 */
public record Fix(String label, int line, String cards) {}
