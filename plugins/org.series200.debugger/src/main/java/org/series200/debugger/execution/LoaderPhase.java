package org.series200.debugger.execution;

import java.util.List;

/** The points in a loader call that can be stepped between, by their tags in the monitors. */
public enum LoaderPhase {
  CALL("SEARCH"),
  HEADER("HEADER"),
  FOUND("FOUND"),
  /** A record has been distributed, and the next is about to be read. */
  RECORD("NEXTRC"),
  LOADED("LOADED"),
  START("GO", "GO4");

  private final String tags;

  LoaderPhase(String... tags) {
    this.tags = String.join(" ", tags);
  }

  List<String> tags() {
    return List.of(tags.split(" ", -1));
  }
}
