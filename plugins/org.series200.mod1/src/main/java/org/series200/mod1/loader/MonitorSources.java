package org.series200.mod1.loader;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.assembler.Monitors;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.checks.Loading;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.program.Program;
import org.series200.media.Characters;
import org.series200.media.brt.RunTape;
import org.series200.mod1.programs.ScopeEditions;
import org.series200.mod1.programs.SystemSources;

/**
 * Tells the sources of loader-monitors from programs, and sets the assembler up for both.
 *
 * @param chosen the file that the user has named as the monitor, whatever is in it; or empty
 */
public record MonitorSources(String chosen) implements Monitors {
  static final MonitorSources NONE_CHOSEN = new MonitorSources("");

  /** The names on our monitors' PROG cards. */
  private static final Set<String> NAMES = Set.of(RunTape.MONITOR_NAME, "CRDMON");

  static final String TAPE_ROUTINE = "TAPMON";

  /** One such name might be that of a program's own routine, but not all three. */
  private static final Set<String> CARD_ROUTINES = Set.of("COMMON", "LOADS", "STARTS");

  /** Whether a text is a monitor's source, and no program for one to load. */
  public static boolean isMonitor(String text) {
    return isMonitor(text.lines().map(CardText::clean).toList());
  }

  private static boolean isMonitor(List<String> cards) {
    Set<String> called = called(cards);
    return NAMES.contains(CardFormat.programName(cards.stream()))
        || called.contains(TAPE_ROUTINE)
        || called.containsAll(CARD_ROUTINES);
  }

  private static Set<String> called(List<String> cards) {
    List<String> calls =
        cards.stream()
            .filter(card -> card.regionMatches(true, CardFormat.TYPE, "L", 0, 1))
            .toList();
    CardFormat format =
        calls.isEmpty() ? CardFormat.STANDARD : CardFormat.of(String.join("\n", cards));
    return calls.stream()
        .map(card -> Characters.fold(format.opCodeField(card)).strip())
        .collect(Collectors.toSet());
  }

  /** Whether a program is a monitor that is made of our monitors' routines, or copies of them. */
  public static boolean isCopyOfOurs(Program program) {
    return program.calls().stream()
            .anyMatch(call -> SystemSources.monitorLibrary().routine(call.name()).isPresent())
        && isMonitor(program.lines().stream().map(CardText::clean).toList());
  }

  /** Assembles a monitor's source. The library's routines replace ours of the same names. */
  public static Assembly assemble(String file, String text, Library library) {
    return new MonitorSources(file).standIn(library).assemble(file, text);
  }

  /** For while the chosen monitor is unusable. Programs are held to the usual one's rules. */
  public Assembler standIn(Library library) {
    return assembler(library, Monitor.TAPE_3C.area());
  }

  Assembler assembler(Library library, Loading loading) {
    return new Assembler(
        library.over(SystemSources.scopeLibrary()), loading, this, ScopeEditions::alone);
  }

  @Override
  public boolean includes(String file, List<String> cards) {
    return isChosen(file) || isMonitor(cards);
  }

  @Override
  public Library routines() {
    return SystemSources.monitorLibrary();
  }

  /** One made wholly by the user, and not chosen, may be meant for the tape as one of several. */
  @Override
  public void check(Program program, ObjectCode code, Diagnostics diagnostics) {
    if (isChosen(program.file()) || isCopyOfOurs(program)) {
      new MonitorChecks(program, code, diagnostics).check();
    }
  }

  private boolean isChosen(String file) {
    return !chosen.isEmpty() && chosen.equals(file);
  }
}
