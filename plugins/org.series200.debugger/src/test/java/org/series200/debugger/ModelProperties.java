package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.PlainModel.Card;
import org.series200.debugger.PlainModel.Position;
import org.series200.debugger.PlainModel.Stop;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.views.FrameText;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.mod1.loader.Monitor;

class ModelProperties {
  private static final List<Step> STEPS =
      List.of(
          Step.INTO,
          Step.INTO,
          Step.OVER,
          Step.OVER,
          Step.RETURN,
          Step.BACK,
          Step.BACK,
          Step.RESUME,
          Step.RESUME,
          Step.REVERSE);

  /** A line of a source as it is being edited. {@code assembled} is 0 for a new one. */
  private record Line(int assembled, String text) {}

  private final Map<String, List<Line>> files = new TreeMap<>();
  private final List<String> done = new ArrayList<>();
  private Debugger debugger;
  private PlainModel model;

  @Property(seed = "15", tries = 40, shrinking = ShrinkingMode.OFF)
  void debuggerAgreesWithThePlainModelOnPositionAndCounts(@ForAll long seed) {
    var random = new Random(seed);
    done.clear();
    model = null;
    take(Programs.FILE, Programs.MACROS);
    Programs.ROUTINES.forEach(this::take);
    launch();
    for (int move = 0; move < 60; move++) {
      int kind = random.nextInt(24);
      if (kind < 4) {
        changeBreakpoints(random);
      } else if (kind < 6) {
        edit(random);
      } else if (kind == 6 && random.nextBoolean()) {
        launch();
      } else if (kind < 9 && !model.isAtEnd()) {
        runTo(pick(random, model.cards()));
      } else {
        go(pick(random, STEPS));
      }
      compare();
    }
  }

  /** Builds the sources as they now are, and starts a machine with the same breakpoints. */
  private void launch() {
    Map<String, String> routines = new HashMap<>();
    Programs.ROUTINES.keySet().forEach(file -> routines.put(file, text(file)));
    Assembly assembly =
        Monitor.TAPE_3C
            .assembler(Library.of(routines, refusal -> {}))
            .assemble(Programs.FILE, text(Programs.FILE));
    if (!assembly.diagnostics().isEmpty()) {
      return;
    }
    List<Stop> kept =
        model == null
            ? List.of()
            : model.stops().stream()
                .map(
                    stop ->
                        new Stop(
                            new Card(stop.card().file(), present(stop.card())),
                            stop.hitCount(),
                            stop.above()))
                .toList();
    List.copyOf(files.keySet()).forEach(file -> take(file, text(file)));
    debugger =
        new Debugger(
            Programs.execution(assembly, Monitor.TAPE_3C),
            new Sources(file -> Optional.of(file).filter(files::containsKey).map(this::text)));
    model = new PlainModel(PlainModel.record(Programs.execution(assembly, Monitor.TAPE_3C)));
    kept.forEach(model::toggle);
    install();
    done.add("launch");
    runTo(model.cards().get(0));
  }

  private void take(String file, String text) {
    List<String> lines = text.lines().toList();
    files.put(
        file,
        IntStream.range(0, lines.size())
            .mapToObj(i -> new Line(i + 1, lines.get(i)))
            .collect(Collectors.toCollection(ArrayList::new)));
  }

  private void go(Step step) {
    boolean back = step == Step.BACK || step == Step.REVERSE;
    // The model does not know the monitor's own subroutines and macro calls.
    boolean unknown =
        model.position().card() == null && step != Step.RESUME && step != Step.REVERSE;
    if (!unknown && (back || !model.isAtEnd())) {
      done.add(step.name());
      model.go(step);
      debugger.begin(step);
      debugger.run(Programs.LIMIT).orElseThrow();
    }
  }

  private void runTo(Card card) {
    done.add("run to " + card);
    model.runTo(card);
    debugger.beginRunToLine(card.file(), card.line());
    debugger.run(Programs.LIMIT).orElseThrow();
  }

  private void changeBreakpoints(Random random) {
    Stop stop =
        model.stops().size() > 2
            ? pick(random, List.copyOf(model.stops()))
            : new Stop(
                pick(random, model.cards()),
                Math.max(0, random.nextInt(6) - 2),
                random.nextInt(4) == 0 ? random.nextInt(6) : -1);
    done.add("toggle " + stop);
    model.toggle(stop);
    install();
  }

  /** The machine goes on with what it has loaded, whatever becomes of the sources. */
  private void edit(Random random) {
    String file = pick(random, List.copyOf(files.keySet()));
    List<Line> lines = files.get(file);
    int place = 1 + random.nextInt(lines.size() - 1);
    if (lines.get(place).assembled == 0) {
      lines.remove(place);
    } else if (random.nextInt(4) == 0) {
      IntStream.range(0, lines.size())
          .forEach(
              i ->
                  lines.set(
                      i,
                      new Line(
                          lines.get(i).assembled,
                          "%05d".formatted(7 * i + 1) + lines.get(i).text.substring(5))));
    } else {
      lines.add(
          place,
          new Line(
              0,
              pick(
                  random,
                  List.of(
                      "     * A REMARK", "              NOP", "              MCW   COUNT,TOTAL"))));
    }
    done.add("edit " + file + ":" + place);
    install();
  }

  private void install() {
    debugger.setBreakpoints(model.stops().stream().<Breakpoint>map(this::breakpoint).toList());
  }

  private void compare() {
    Position expected = model.position();
    Snapshot now = debugger.snapshot(Pause.of(Pause.Kind.STEP, ""));

    assertEquals(expected.time(), now.instructions(), done::toString);
    if (expected.card() != null) {
      Sources.Position shown =
          new FrameText(now.frames().get(0), debugger.sources()).position().orElseThrow();
      assertEquals(
          List.of(expected.card().file(), present(expected.card()), expected.level() + 1),
          List.of(shown.file(), shown.line(), now.frames().size()),
          done::toString);
    }
    assertEquals(
        model.stops().stream().collect(Collectors.toMap(this::breakpoint, model::count)),
        debugger.hitCounts(),
        done::toString);
  }

  private Breakpoint.Line breakpoint(Stop stop) {
    return new Breakpoint.Line(
        stop.card().file(),
        present(stop.card()),
        stop.hitCount(),
        stop.above() < 0 ? "" : "TOTAL > " + stop.above());
  }

  private int present(Card card) {
    return files.get(card.file()).stream().map(Line::assembled).toList().indexOf(card.line()) + 1;
  }

  private String text(String file) {
    return files.get(file).stream().map(Line::text).collect(Collectors.joining("\n", "", "\n"));
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
