package org.series200.debugger.stops;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.series200.debugger.stops.Past.Change;
import org.series200.machine.devices.CardReader;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.TapeDrive;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.stops.Stop;

/** Why a device that a sound instruction waits for is not ready. */
final class DeviceRules {
  private final Evidence evidence;
  private final Layout layout;
  private final Peripherals peripherals;

  DeviceRules(Evidence evidence) {
    this.evidence = evidence;
    layout = evidence.layout;
    peripherals = evidence.machine.peripherals();
  }

  Optional<Finding> of(Stop.NotReady stop) {
    Device device =
        peripherals.devices().stream()
            .filter(
                any -> stop.cause().matches("\\Q" + any.address().name() + "\\E( has| was|'s).*"))
            .findFirst()
            .orElse(null);
    if (device instanceof CardReader reader
        && reader.hopper().isEmpty()
        && !reader.condition().needsRestart()) {
      return Optional.of(outOfCards(reader));
    }
    if (device instanceof TapeDrive drive && drive.condition() == Device.Condition.NO_REEL) {
      return Optional.of(noReel(drive));
    }
    if (device instanceof TapeDrive drive && drive.condition() == Device.Condition.RELEASED) {
      return evidence
          .past
          .whenBecame(machine -> drive.condition() == Device.Condition.RELEASED, evidence.due.count)
          .map(Change::by)
          .filter(by -> by.op == OpCode.PCB)
          .map(
              by ->
                  Finding.cause(
                      by,
                      "this card rewinds %s and releases it, because its C2 is that for input;"
                          + " with the one for output the drive stays ready",
                      drive.name()));
    }
    return Optional.empty();
  }

  private Finding noReel(TapeDrive drive) {
    String mounted =
        peripherals.tapeDrives().stream()
            .filter(other -> other.reel().isPresent())
            .map(TapeDrive::name)
            .collect(Collectors.joining(", "));
    String reels = mounted.isEmpty() ? "no drive has one" : "the job has a reel only on " + mounted;
    return layout.isLoader(evidence.due, evidence.due.address)
        ? Finding.cause(
            caller(),
            "the call has the loader-monitor search %s, and %s; the drive is named at decimal 76",
            drive.name(),
            reels)
        : Finding.cause(
            evidence.due,
            "the right digit of this card's C3 selects %s, and %s",
            drive.name(),
            reels);
  }

  private Finding outOfCards(CardReader reader) {
    List<Step> reads =
        evidence
            .backwards()
            .filter(step -> step.isRead() && reader.equals(peripherals.control(step.peripheral(0))))
            .limit(2)
            .toList();
    Step read = reads.isEmpty() || reader.awaitedAddress().isEmpty() ? evidence.due : reads.get(0);
    if (layout.isLoader(read, read.address)) {
      return Finding.note(
          caller(), "the loader is reading, and has not found what it wants in the cards so far");
    }
    int stacked = reader.stacked();
    boolean hasRead =
        evidence
            .past
            .whenBecame(machine -> reader.stacked() == stacked, evidence.due.count)
            .filter(change -> layout.isProgram(change.by()))
            .isPresent();
    boolean given =
        evidence.execution.sheet().filter(sheet -> !sheet.cards().isEmpty()).isPresent();
    if (!hasRead && !given && evidence.past.isWhole()) {
      return Finding.cause(read, "this card reads a card, and the job has been given none");
    }
    return Finding.cause(
        read,
        "this card reads on after the last card: the data lacks the card that ends it, or the"
            + " program's test for that card is missing or wrong%s",
        tests(reads));
  }

  /** What was tested between the last two reads, as words to follow. */
  private String tests(List<Step> reads) {
    if (reads.size() < 2 || reads.get(0).address != reads.get(1).address) {
      return "";
    }
    List<String> tests =
        evidence.trail.stream()
            .filter(step -> step.count > reads.get(1).count && step.count < reads.get(0).count)
            .filter(step -> step.isTest() && step.op != OpCode.PCB)
            .map(layout::where)
            .distinct()
            .toList();
    return tests.isEmpty()
        ? "; nothing was tested between the last two reads"
        : "; the first test after the read is at " + tests.get(0);
  }

  private Step caller() {
    return evidence.lastOfProgram(evidence.due).orElse(evidence.due);
  }
}
