package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.series200.machine.stops.Stop;
import org.series200.mod1.loader.Monitor;

class SessionTest implements Session.Listener {
  private static final String ENDLESS_PRINT =
      """
      00010         PROG  LOOP
      00020         ORG   1340
      00030  LOOP   PDT   5000,11,02,01
      00040         B     LOOP
      00050         NOP
      00060         END   LOOP
      """;

  private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> printed = new LinkedBlockingQueue<>();
  private Session session;

  @AfterEach
  void terminate() throws InterruptedException {
    session.terminate();
    assertEquals("ended", next());
  }

  @Test
  void endlessPrintingComesInBoundedBatchesAndCanBeSuspendedOrGivenABreakpoint()
      throws InterruptedException {
    start(ENDLESS_PRINT);
    for (int i = 0; i < 3; i++) {
      assertTrue(printed.poll(30, TimeUnit.SECONDS).length() < 300_000);
    }
    session.suspend();
    assertEquals(Pause.Kind.REQUEST, ((Snapshot) next()).pause().kind());
    session.go(Debugger.Step.RESUME);
    session.setBreakpoints(List.of(Programs.at(4)));
    assertEquals("breakpoint", ((Snapshot) next()).pause().reason());
  }

  @Test
  void supplyingWhatADeviceWaitsForCarriesOnAndGoingBackPrintsNothingAgain()
      throws InterruptedException {
    start(ENDLESS_PRINT.replace("11,02,01", "11,47,01"));
    assertTrue(((Snapshot) next()).devices().typeLight());
    session.supply(machine -> machine.peripherals().typewriter().type("HELLO"));
    assertInstanceOf(Stop.NotReady.class, ((Snapshot) next()).pause().stop());
    session.go(Debugger.Step.BACK);
    next();
    assertEquals("HELLO\n", String.join("", printed));
  }

  @Test
  void runningOutOfMemoryEndsTheSession() throws InterruptedException {
    start(ENDLESS_PRINT);
    session.act(
        machine -> {
          throw new OutOfMemoryError();
        });
    assertInstanceOf(OutOfMemoryError.class, next());
    start(ENDLESS_PRINT);
  }

  @Test
  void branchToItselfPausesAndSaysSo() throws InterruptedException {
    start(ENDLESS_PRINT.replace("B     LOOP", "B     *"));
    assertInstanceOf(Stop.Endless.class, ((Snapshot) next()).pause().stop());
  }

  private void start(String source) {
    session = new Session(Programs.debug(source, Monitor.TAPE_3C), this);
    session.start();
    session.go(Debugger.Step.RESUME);
  }

  private Object next() throws InterruptedException {
    return Objects.requireNonNull(events.poll(30, TimeUnit.SECONDS));
  }

  @Override
  public void resumed(Debugger.Step step) {}

  @Override
  public void paused(Snapshot snapshot) {
    events.add(snapshot);
  }

  @Override
  public void changed(Snapshot snapshot) {}

  @Override
  public void printed(String text) {
    printed.add(text);
  }

  @Override
  public void ended(Snapshot snapshot, Throwable failure) {
    events.add(failure == null ? "ended" : failure);
  }
}
