package org.series200.machine.devices;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Clock;
import org.series200.machine.stops.MachineFault;
import org.series200.media.Characters;

/**
 * The line printer, with a 66-line form whose format tape has only head and end of form punched.
 */
public final class Printer extends PeripheralControl implements Device {
  /** The two printers. */
  public enum Type {
    /** The 222-3. */
    TYPE_222(650),
    /** Its only skips are 43 and 57. */
    TYPE_206(900);

    private final double secondsPerLine;

    Type(int linesPerMinute) {
      secondsPerLine = 60.0 / linesPerMinute;
    }
  }

  private static final int END_OF_FORM = 60;

  /** Of a single-spaced line's time, this much is the movement of the paper. */
  private static final double SPACING_SHARE = 0.2;

  private static final double SECONDS_PER_FURTHER_LINE = 0.005;

  private final DeviceAddress address;
  private final Activity printing;
  private final Activity paper;
  private final Faults faults = new Faults();
  private final PaperStack stack = new PaperStack();
  private boolean keepsPaper;
  private Consumer<String> output = text -> {};
  private Type type = Type.TYPE_222;
  private int line = 1;
  private boolean lineHasPrint;
  private boolean error;

  Printer(Clock clock, int control) {
    super(clock);
    address = DeviceAddress.Kind.PRINTER.at(control);
    printing = new Activity(clock);
    paper = new Activity(clock);
  }

  /** Sends the text: a line feed for each line spaced, a form feed for a skip, else a return. */
  public void printTo(Consumer<String> output) {
    this.output = output;
  }

  void keepPaper() {
    keepsPaper = true;
  }

  /** Blank, unless the machine {@linkplain Peripherals#keepPaper keeps it}. */
  public Paper paper() {
    return stack.paper();
  }

  public void setType(Type type) {
    this.type = type;
  }

  /** Takes PRINT errors. */
  public Faults faults() {
    return faults;
  }

  /** The line of the form at which the paper stands, from 1. */
  public int line() {
    return line;
  }

  @Override
  public DeviceAddress address() {
    return address;
  }

  /** For an output that can take no more to throw. */
  public MachineFault outOfPaper(String cause) {
    return paper.refusal("the printer is out of paper: " + cause);
  }

  @Override
  public boolean isAwaited() {
    return paper.awaited() || printing.awaited();
  }

  @Override
  public Condition condition() {
    return paper.condition(Condition.STOPPED);
  }

  @Override
  public String media() {
    return "at line " + line + " of the form" + (error ? ", print error" : "");
  }

  @Override
  public void stop() {
    activities().forEach(activity -> activity.stop(address));
  }

  @Override
  public void restart() {
    activities().forEach(Activity::start);
  }

  @Override
  public void start(Transfer transfer) {
    int c3 = transfer.c3() == Transfer.NO_C3 ? 01 : transfer.c3();
    boolean skip = c3 >= 040 && c3 < 060;
    if (skip && type == Type.TYPE_206 && c3 != 043 && c3 != 057) {
      throw transfer.meaningless("Type 206 printer");
    }
    paper.await();
    String text = Characters.text(transfer.take(c3 < 050 ? Paper.POSITIONS : 0));
    lineHasPrint |= !text.isEmpty();
    boolean toHeadOfForm = skip || (c3 >= 020 && c3 < 040 && line >= END_OF_FORM);
    int lines = toHeadOfForm ? Paper.FORM_LINES + 1 - line : c3 & 017;
    String motion =
        toHeadOfForm ? (lineHasPrint ? "\n\f" : "\f") : lines == 0 ? "\r" : "\n".repeat(lines);
    output.accept(text + motion);
    if (keepsPaper) {
      stack.print(text, motion, lines);
    }
    lineHasPrint &= lines == 0;
    line = (line - 1 + lines) % Paper.FORM_LINES + 1;
    error = faults.strikes(Faults.Kind.PRINT);

    double print = c3 < 050 ? (1 - SPACING_SHARE) * type.secondsPerLine : 0;
    double spacing =
        lines == 0
            ? 0
            : SPACING_SHARE * type.secondsPerLine + (lines - 1) * SECONDS_PER_FURTHER_LINE;
    printing.busyFor(print);
    occupy(transfer, print, this, paper, print + spacing);
  }

  @Override
  public @Nullable Activity neededFor(int c3) {
    return switch (c3) {
      case 010 -> printing;
      case 020, 030 -> paper;
      default -> null;
    };
  }

  @Override
  boolean testOrCommand(boolean input, int c3) {
    return (c3 == 040 && error) || (c3 == 001 && line >= END_OF_FORM);
  }

  @Override
  List<Activity> activities() {
    return List.of(printing, paper);
  }

  @Override
  void initialize() {
    super.initialize();
    error = false;
  }

  @Override
  Runnable saveDevices() {
    Consumer<String> savedOutput = output;
    Type savedType = type;
    int savedLine = line;
    boolean savedHasPrint = lineHasPrint;
    boolean savedError = error;
    List<Runnable> parts = List.of(printing.save(), paper.save(), faults.save(), stack.save());
    return () -> {
      output = savedOutput;
      type = savedType;
      line = savedLine;
      lineHasPrint = savedHasPrint;
      error = savedError;
      parts.forEach(Runnable::run);
    };
  }
}
