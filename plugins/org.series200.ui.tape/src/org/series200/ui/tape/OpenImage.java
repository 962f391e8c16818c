package org.series200.ui.tape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IPath;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.brt.Fault;
import org.series200.media.brt.Inspection;
import org.series200.media.host.HostFiles;

/** An image that has been read, and the one selection that all the inspector's panes share. */
final class OpenImage {
  private final Inspection inspection;
  private final SourceMap map;
  private final Map<Integer, List<Fault>> faults;
  private final List<Consumer<Spot>> listeners = new ArrayList<>();
  private @Nullable Spot selected;

  private OpenImage(Inspection inspection, SourceMap map) {
    this.inspection = inspection;
    this.map = map;
    faults = inspection.faults().stream().collect(Collectors.groupingBy(Fault::record));
  }

  /** Reads an image, with the source map beside it if there is a usable one. */
  static OpenImage read(Path file) throws BadInputException {
    Inspection inspection = Inspection.ofFile(file.toString(), HostFiles.read(file));
    Path mapFile = IPath.fromPath(file).removeFileExtension().addFileExtension("map").toPath();
    try {
      return new OpenImage(
          inspection, SourceMap.read(mapFile.toString(), HostFiles.readText(mapFile)));
    } catch (BadInputException e) {
      // Most tapes come without one, and the unit pane says that the source is not known.
      return new OpenImage(inspection, SourceMap.EMPTY);
    }
  }

  Inspection inspection() {
    return inspection;
  }

  SourceMap map() {
    return map;
  }

  List<Fault> faults(int record) {
    return faults.getOrDefault(record, List.of());
  }

  /** "Record" or "Card". */
  String noun() {
    return inspection.onTape() ? "Record" : "Card";
  }

  Optional<Spot> selected() {
    return Optional.ofNullable(selected);
  }

  void onSelection(Consumer<Spot> listener) {
    listeners.add(listener);
  }

  /** A spot past the end, where something is missing, is taken as the last record. */
  void select(Spot wanted) {
    Spot spot =
        wanted.record() < inspection.size() ? wanted : new Spot(inspection.size() - 1, Spot.RECORD);
    if (spot.record() >= 0 && !spot.equals(selected)) {
      selected = spot;
      listeners.forEach(listener -> listener.accept(spot));
    }
  }
}
