package org.series200.debugger;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Field;
import org.series200.debugger.fields.Reference;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.TagNames;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.mod1.loader.MonitorMaps;

/** Compares watched fields with memory after each instruction. */
final class Watchpoints {
  /** {@code field} is what the reference named before the instruction; null if it led nowhere. */
  private static final class Watched {
    private final Breakpoint.Watch watch;
    private final Reference reference;
    private @Nullable Field field;

    Watched(Breakpoint.Watch watch, Reference reference) {
      this.watch = watch;
      this.reference = reference;
    }
  }

  private final Execution execution;
  private final List<Watched> watched = new ArrayList<>();
  private List<Breakpoint.Watch> all = List.of();

  Watchpoints(Execution execution) {
    this.execution = execution;
  }

  void set(List<Breakpoint.Watch> watches) {
    all = watches;
  }

  /** Takes memory as it is, and finds the fields of the units now in it. */
  void locate() {
    watched.clear();
    TagNames tags = all.isEmpty() ? new TagNames(List.of()) : tags();
    for (Breakpoint.Watch watch : all) {
      try {
        var one = new Watched(watch, Reference.of(watch.field(), tags));
        look(one);
        watched.add(one);
      } catch (ExpressionException ignored) {
        // Its tag is not resident yet.
      }
    }
  }

  /** Whether memory has to be looked at after every instruction. */
  boolean isActive() {
    return !watched.isEmpty();
  }

  /** The pause that the last instruction calls for, if any. */
  @Nullable Pause check() {
    Pause pause = null;
    for (Watched one : watched) {
      int changes =
          one.field == null ? 0 : one.field.changedBits(execution.machine().memory().cells());
      int wanted =
          changes
              & ((one.watch.data() ? Characters.DATA : 0)
                  | (one.watch.punctuation() ? Punctuation.RECORD_MARK : 0));
      if (wanted != 0 && pause == null) {
        String what = (wanted & Characters.DATA) != 0 ? "data" : "punctuation";
        pause =
            new Pause(
                Pause.Kind.BREAKPOINT,
                what + " of " + one.watch.field() + " changed",
                one.watch,
                null);
      }
      if (changes != 0 || one.reference.moves()) {
        look(one);
      }
    }
    return pause;
  }

  private void look(Watched one) {
    try {
      one.field =
          one.reference
              .in(execution.machine().memory().cells(), execution.machine().addressing())
              .field();
    } catch (ExpressionException e) {
      one.field = null;
    }
  }

  /**
   * A name that a program has never means the monitor's tag, even before that program is loaded.
   */
  private TagNames tags() {
    Residency residency = execution.residency();
    Set<String> users =
        execution.sheet().stream()
            .flatMap(sheet -> MonitorMaps.programs(sheet.map()).units().stream())
            .flatMap(unit -> unit.tags().stream())
            .map(SourceMap.Tag::name)
            .collect(Collectors.toSet());
    return new TagNames(
        residency.residents().stream()
            .flatMap(
                unit ->
                    residency
                        .tagsOf(unit)
                        .filter(tag -> !execution.isMonitor(unit) || !users.contains(tag.name())))
            .toList());
  }
}
