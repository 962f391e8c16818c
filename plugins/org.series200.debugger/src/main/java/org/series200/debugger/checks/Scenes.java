package org.series200.debugger.checks;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.sources.Sources;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.processor.Registers;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RecordLayout;
import org.series200.media.cards.Card;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunSheet;

/** Follows what is in memory from the bootstrap on, and keeps the sites of the present scene. */
final class Scenes {
  private final Execution execution;
  private final Provenance provenance;
  private final @Nullable Site[] sites;
  private Sources sources = new Sources(file -> Optional.empty());
  private Cards cards = new Cards(SourceMap.EMPTY);
  private @Nullable Scene scene;

  /** Whether a loader-monitor is on its way in. */
  private boolean bootstrapping;

  Scenes(Execution execution, Provenance provenance) {
    this.execution = execution;
    this.provenance = provenance;
    Machine machine = execution.machine();
    sites = new Site[machine.memory().size()];
    Optional<ProgramUnit> placed = execution.placedUnit();
    placed.ifPresent(unit -> provenance.loaded(unit, machine.memory()));
    // For any other job, BOOTSTRAP has read a record or a card already.
    execution
        .sheet()
        .filter(sheet -> placed.isEmpty())
        .map(
            sheet ->
                sheet.image() instanceof RunImage.Tape
                    ? RecordLayout.MAX_TAPE_RECORD
                    : Card.COLUMNS)
        .map(length -> new Span(machine.registers().get(Registers.SR), length, 1))
        .ifPresent(record -> provenance.add(record, Provenance.SET));
  }

  void nameBy(Sources present) {
    sources = present;
    forget();
  }

  /** The image may be another now, or what the sites have learnt may not hold. */
  void forget() {
    scene = null;
  }

  boolean isBootstrapping() {
    return bootstrapping;
  }

  /** For the instruction that is about to run. */
  Site siteAt(int location) {
    Scene now = present();
    if (location >= sites.length) {
      return new Site(now, location);
    }
    Site site = sites[location];
    if (site == null || !site.scene.equals(now)) {
      site = new Site(now, location);
      sites[location] = site;
    }
    return site;
  }

  Runnable save() {
    boolean saved = bootstrapping;
    return () -> {
      bootstrapping = saved;
      forget();
    };
  }

  private Scene present() {
    Scene now = scene;
    if (now == null || !now.residency.equals(execution.residency())) {
      cards = cards.of(execution.sheet().map(RunSheet::map).orElse(SourceMap.EMPTY));
      now = new Scene(execution, cards, sources);
      scene = now;
    }
    boolean before = bootstrapping;
    bootstrapping = now.hasMonitor && !execution.monitorReady();
    if (before && !bootstrapping && now.hasMonitor) {
      // What the bootstrap has left in the index registers is nothing to rely on.
      provenance.forget(0, CommunicationField.FIRST - 1);
      now.monitor.stream()
          .filter(at -> at < sites.length)
          .forEach(at -> provenance.add(at, Provenance.SET));
    }
    return now;
  }
}
