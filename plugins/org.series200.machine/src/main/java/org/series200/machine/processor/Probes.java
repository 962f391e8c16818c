package org.series200.machine.processor;

import org.series200.machine.devices.Activity;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.instructions.OpCode;

/** Two probes as one. */
record Probes(Probe first, Probe second) implements Probe {
  @Override
  public boolean isClose() {
    return first.isClose() || second.isClose();
  }

  @Override
  public void fetching(int location) {
    first.fetching(location);
    second.fetching(location);
  }

  @Override
  public void extracted(OpCode op, int length, int addresses) {
    first.extracted(op, length, addresses);
    second.extracted(op, length, addresses);
  }

  @Override
  public void read(int location) {
    first.read(location);
    second.read(location);
  }

  @Override
  public void stored(int location, int old) {
    first.stored(location, old);
    second.stored(location, old);
  }

  @Override
  public void entered(int location, int old) {
    first.entered(location, old);
    second.entered(location, old);
  }

  @Override
  public boolean endsSlice() {
    return first.endsSlice() || second.endsSlice();
  }

  @Override
  public void failed() {
    first.failed();
    second.failed();
  }

  @Override
  public void executed(int location, int next, long cycles) {
    first.executed(location, next, cycles);
    second.executed(location, next, cycles);
  }

  @Override
  public void transferred(int from, int length, boolean input, Activity channel) {
    first.transferred(from, length, input, channel);
    second.transferred(from, length, input, channel);
  }

  @Override
  public void branched(int location, int following, int target) {
    first.branched(location, following, target);
    second.branched(location, following, target);
  }

  @Override
  public void waited(int location, long began, long cycles) {
    first.waited(location, began, cycles);
    second.waited(location, began, cycles);
  }

  @Override
  public void started(DeviceAddress device, long from, long until) {
    first.started(device, from, until);
    second.started(device, from, until);
  }
}
