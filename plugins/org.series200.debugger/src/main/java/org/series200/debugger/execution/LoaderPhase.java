package org.series200.debugger.execution;

import java.util.Optional;
import org.series200.mod1.loader.MonitorTag;

/** The points in a loader call that can be stepped between. */
public enum LoaderPhase {
  CALL,
  HEADER,
  FOUND,
  /** A record has been distributed, and the next is about to be read. */
  RECORD,
  LOADED,
  START;

  /** The one that begins at a tag of a monitor. */
  static Optional<LoaderPhase> at(MonitorTag tag) {
    return switch (tag) {
      case SEARCH -> Optional.of(CALL);
      case HEADER -> Optional.of(HEADER);
      case FOUND -> Optional.of(FOUND);
      case NEXTRC -> Optional.of(RECORD);
      case LOADED -> Optional.of(LOADED);
      case GO, GO4 -> Optional.of(START);
      case BANNER, GUARD -> Optional.empty();
    };
  }
}
