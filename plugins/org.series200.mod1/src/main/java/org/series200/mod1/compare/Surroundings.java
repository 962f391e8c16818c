package org.series200.mod1.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.brt.Section;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.workshop.RunFile;

/** Compares what stands around two images' units: monitor, bootstrap, labels and data. */
final class Surroundings {
  private Surroundings() {}

  /** A sentence for each that is not the same. */
  static List<String> differences(RunFile first, RunFile second) {
    List<String> notes = new ArrayList<>();
    if (!monitor(first).equals(monitor(second))) {
      String one = monitorName(first) + furtherMonitors(first);
      String other = monitorName(second) + furtherMonitors(second);
      notes.add(
          "the loader-monitors are not the same: %s has %s, and %s has %s"
              .formatted(first.name(), one, second.name(), other.equals(one) ? "another" : other));
    } else if (!records(first, Surroundings::isBootstrap)
        .equals(records(second, Surroundings::isBootstrap))) {
      notes.add("the bootstrap routines are not the same");
    }
    // A tape's labels are not expected to be a deck's.
    if (first.inspection().onTape() == second.inspection().onTape()
        && !records(first, Section::isLabel).equals(records(second, Section::isLabel))) {
      notes.add("the labels are not the same");
    }
    List<String> firstData = records(first, Section::isData);
    List<String> secondData = records(second, Section::isData);
    if (!firstData.equals(secondData)) {
      notes.add(
          "the data outside the units is not the same: %s has %s, and %s has %s"
              .formatted(
                  first.name(),
                  Count.of(firstData.size(), "record"),
                  second.name(),
                  secondData.size()));
    }
    return notes;
  }

  /** On cards the monitor is a self-loading deck, and no unit. */
  private static List<?> monitor(RunFile file) {
    return file.inspection().onTape()
        ? file.monitor().stream().map(stored -> UnitPairing.Traits.of(stored.unit())).toList()
        : records(file, Surroundings::isBootstrap);
  }

  private static String monitorName(RunFile file) {
    if (monitor(file).isEmpty()) {
      return "none";
    }
    return file.systemProgram()
        .flatMap(
            program ->
                Monitor.of(program)
                    .map(
                        monitor ->
                            monitor.id()
                                + (monitor.program().equals(Optional.of(program))
                                    ? ""
                                    : " of an earlier release")))
        .orElse("one of its own");
  }

  private static String furtherMonitors(RunFile file) {
    int further = file.monitor().size() - 1;
    return further > 0 ? " and " + further + " more" : "";
  }

  private static boolean isBootstrap(Section section) {
    return section.kind() == Section.Kind.BOOTSTRAP;
  }

  /** Without trailing blanks, which a card has and a tape's record need not. */
  private static List<String> records(RunFile file, Predicate<Section> wanted) {
    return file.inspection().sections().stream()
        .filter(wanted)
        .flatMapToInt(section -> IntStream.rangeClosed(section.first(), section.last()))
        .mapToObj(index -> Characters.text(file.inspection().record(index)).stripTrailing())
        .toList();
  }
}
