package org.series200.debugger.views;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.machine.devices.Device.Condition;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.DeviceAddress.Kind;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.memory.Clock;
import org.series200.machine.processor.Model;
import org.series200.mod1.job.DeviceStatus;

/**
 * A device in the machine room, and what its operator is offered there.
 *
 * @param live whether its machine is on
 * @param call what it needs its operator for, or else an empty text
 * @param reel null unless it is a drive that has one
 */
public record ShownDevice(
    DeviceStatus status, List<Offer> offers, boolean live, String call, @Nullable ShownReel reel) {
  /** The usual tape control shows so many drives even when they are empty. */
  private static final int USUAL_DRIVES = 3;

  /** An action, and whether it can be taken now. */
  public record Offer(DeviceAction action, boolean possible) {
    public String label() {
      return action.title() + (action.asks() ? "..." : "");
    }
  }

  /** Every device, by kind and then by address. */
  public static List<ShownDevice> all(Snapshots snapshots) {
    Snapshot.Devices devices = snapshots.now().devices();
    boolean live = !snapshots.hasEnded();
    return devices.status().stream()
        .map(
            device ->
                new ShownDevice(
                    device,
                    offers(device, action -> live),
                    live,
                    live ? call(device) : "",
                    devices.drives().stream()
                        .filter(drive -> drive.address().equals(device.address()))
                        .map(drive -> ShownReel.of(drive, device.permitted()))
                        .findFirst()
                        .orElse(null)))
        .toList();
  }

  /** Those of a machine that is still to be switched on, as giving one of them a file does. */
  public static List<ShownDevice> unpowered() {
    return new Peripherals(new Clock(Model.H200.cycleNanoseconds()))
        .devices().stream()
            .map(device -> DeviceStatus.of(device, null, false))
            .map(
                device ->
                    new ShownDevice(device, offers(device, DeviceAction::asks), false, "", null))
            .toList();
  }

  /**
   * Leaves out most of the empty drives. Those stay that have a reel or are waited for, and so does
   * the first empty one of each control.
   */
  public static List<ShownDevice> inUse(List<ShownDevice> all) {
    Set<Integer> withSpare = new HashSet<>();
    List<ShownDevice> shown = new ArrayList<>();
    for (ShownDevice device : all) {
      DeviceAddress address = device.address();
      boolean empty = device.status.condition() == Condition.NO_REEL;
      if (!empty
          || withSpare.add(address.control())
          || device.status.awaited()
          || (address.isUsual() && address.drive() < USUAL_DRIVES)) {
        shown.add(device);
      }
    }
    return List.copyOf(shown);
  }

  public DeviceAddress address() {
    return status.address();
  }

  /** Its state in words, with all that its drawing shows. */
  public String description() {
    return Stream.of(
            call, status.summary(), reel == null ? "" : "under the head: " + reel.underHead())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static List<Offer> offers(DeviceStatus device, Predicate<DeviceAction> allowed) {
    return DeviceAction.at(device).stream()
        .map(action -> new Offer(action, allowed.test(action) && action.isPossible(device)))
        .toList();
  }

  private static String call(DeviceStatus device) {
    if (!device.needsOperator()) {
      return "";
    }
    return switch (device.condition()) {
      case AWAITING_CARDS -> "Waiting for cards";
      case AWAITING_TYPING -> "Waiting for typing";
      case NO_REEL -> "Waiting for a reel";
      case STOPPED -> device.awaited() ? "Waiting for Restart" : "Stopped";
      case RELEASED -> device.awaited() ? "Waiting for Restart" : "Released";
      case CARD_ERROR -> "Card error";
      case READY, BUSY ->
          device.address().kind() == Kind.READER ? "Waiting for cards" : "Cannot go on";
    };
  }
}
