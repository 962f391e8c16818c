package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.scope.ScopeRoom.HEADER;
import static org.series200.mod1.scope.ScopeRoom.INACTIVE;
import static org.series200.mod1.scope.ScopeRoom.STOPPED;
import static org.series200.mod1.scope.ScopeRoom.item;
import static org.series200.mod1.scope.ScopeRoom.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.Faults;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.loader.Monitor;

/**
 * Three conversions at once, under an operator who acts at random moments while devices fail at
 * random. What each message should do to the order of the records is worked out here, from Tables
 * 5-8 and 5-9 of the manual.
 */
class ScopeOperatingProperties {
  private static final int RECORDS = 16;
  private static final int STEPS = 4000;

  /** After so many steps the operator only answers stops, so that the conversions end. */
  private static final int MEDDLING = 150;

  @Property(tries = 60, seed = "1965", shrinking = ShrinkingMode.OFF)
  void noRecordIsLostDoubledOrReordered(@ForAll boolean wide, @ForAll long seed) throws Exception {
    var random = new Random(seed);
    ScopeRoom room =
        wide
            ? ScopeRoom.wide()
            : ScopeRoom.standard(random.nextBoolean() ? Monitor.SELF_LOADING : Monitor.TAPE_3C);
    var reader = new Reading(room, random, wide);
    List<Output> outputs =
        List.of(new Output(room, random, wide, 2), new Output(room, random, wide, 3));
    room.enter("41 74 57", "42 74", "43 74 44");
    for (int step = 0; step < STEPS && !isOver(room); step++) {
      room.machine.panel().run(1 + random.nextInt(600));
      boolean meddling = step < MEDDLING;
      reader.attend(meddling);
      outputs.forEach(output -> output.attend(meddling));
    }
    assertTrue(isOver(room), "every conversion terminates");
    reader.check();
    outputs.forEach(Output::check);
  }

  private static boolean isOver(ScopeRoom room) {
    return IntStream.rangeClosed(1, 3).allMatch(device -> room.status(device) == INACTIVE);
  }

  /** Card to tape. Every procedure of Table 5-9 must leave each card on the tape just once. */
  private static final class Reading {
    private final ScopeRoom room;
    private final Random random;
    private final boolean wide;
    private final List<String> deck = new ArrayList<>();
    private int fed;

    /** The card at which the last fault was aimed. */
    private int aimedAt = -2;

    Reading(ScopeRoom room, Random random, boolean wide) {
      this.room = room.feed();
      this.random = random;
      this.wide = wide;
      deck.add(wide ? "FIRST" : "1HDR 54321");
      IntStream.range(1, RECORDS).forEach(i -> deck.add("CARD " + i));
      deck.add(wide ? "00004+00" : "1ERI");
    }

    void attend(boolean meddling) {
      int read = room.cardsRead();
      int written = room.drive(1).position();
      if (room.reader.hopper().isEmpty() && fed < deck.size() && random.nextInt(3) == 0) {
        int end = Math.min(deck.size(), fed + 1 + random.nextInt(8));
        room.reader.add(deck.subList(fed, end).stream().map(Card::ofText).toList());
        fed = end;
      }
      if (room.status(1) == STOPPED && read == written + 1) {
        answerWriteError();
      } else if (room.reader.condition() == Device.Condition.CARD_ERROR && read == written) {
        if (random.nextBoolean()) {
          room.enter("25 60").reader.refeed();
        }
        room.reader.restart();
      } else if (meddling && read > aimedAt + 3 && read < RECORDS - 4) {
        aimFault(read);
      }
    }

    private void answerWriteError() {
      if (random.nextBoolean()) {
        room.enter("25 40");
        return;
      }
      room.reader.stop();
      room.enter("25 40");
      if (random.nextBoolean()) {
        room.machine.panel().run(random.nextInt(2000));
      }
      room.enter("25 20").reader.refeed(2);
      room.reader.restart();
    }

    private void aimFault(int read) {
      int after = random.nextInt(2);
      aimedAt = read + after;
      switch (random.nextInt(4)) {
        case 0 -> room.reader.faults().inject(Faults.Kind.HOLE_COUNT, after, 1);
        case 1 -> room.reader.faults().inject(Faults.Kind.ILLEGAL_PUNCH, after, 1);
        case 2 -> room.drive(1).faults().inject(Faults.Kind.WRITE, after, wide ? 1 : 7);
        default ->
            room.drive(1)
                .faults()
                .inject(Faults.Kind.WRITE, after, wide ? 1 : 1 + random.nextInt(6));
      }
    }

    void check() {
      List<String> expected = new ArrayList<>(deck);
      expected.addAll(Collections.nCopies(2, deck.get(RECORDS)));
      assertEquals(
          expected,
          room.records().stream()
              .map(record -> Characters.text(record.characters()).substring(0, 80).strip())
              .toList());
    }
  }

  /** Tape to the printer, device 2, or to the punch, device 3. Its items are their own numbers. */
  private static final class Output {
    private static final int NONE = Integer.MAX_VALUE;

    private final ScopeRoom room;
    private final Random random;
    private final boolean wide;
    private final int device;
    private final Device terminal;
    private final List<String> items = new ArrayList<>();

    /** The item that must come out next, and how many have come out in all. */
    private int next;

    private int seen;

    /** What {@code seen} will be once the item that is to fail has come out. */
    private int failing = NONE;

    /** Whether the drive's error light is on only for a tape mark that has been let pass. */
    private boolean markPassed;

    Output(ScopeRoom room, Random random, boolean wide, int device) {
      this.room = room;
      this.random = random;
      this.wide = wide;
      this.device = device;
      terminal = device == 2 ? room.machine.peripherals().printer() : room.punch;
      List<TapeRecord> records = new ArrayList<>(wide ? List.of() : tape(HEADER));
      for (int i = 0; i < RECORDS; i++) {
        items.add("N" + i);
        records.add(
            wide
                ? item(i == RECORDS - 1 ? "00 01 40" : "00 01", "N" + i, device == 2 ? 120 : 80)
                : tape((device == 2 ? "1N" : "N") + i).get(0));
      }
      records.addAll(wide ? List.of() : tape("&"));
      room.mount(device, records);
    }

    void attend(boolean meddling) {
      terminal.restart();
      int action = meddling ? random.nextInt(30) : -1;
      if (room.status(device) == STOPPED || action == 0 || action == 1) {
        // Items still come out until SCOPE has halted.
        room.enter();
        follow();
        restart();
      } else if (action == 2 && random.nextInt(4) == 0 && room.enter().status(device) != INACTIVE) {
        follow();
        room.enter("4" + device + " 04", "4" + device + " 74 " + (device == 2 ? "00" : "44"));
        next = 0;
        markPassed = false;
        failing = failing <= seen ? NONE : failing;
      } else if (action == 3) {
        room.enter();
        terminal.stop();
      } else if (action < 8 && action > 3) {
        room.drive(device)
            .faults()
            .inject(Faults.Kind.READ, 1 + random.nextInt(3), 2 + random.nextInt(3));
      } else if (action > 24 && failing == NONE) {
        follow();
        int after = random.nextInt(3);
        failing = seen + after + 1;
        if (device == 2) {
          room.machine.peripherals().printer().faults().inject(Faults.Kind.PRINT, after, 1);
        } else {
          room.punch.faults().inject(Faults.Kind.HOLE_COUNT, after, 1);
        }
      }
    }

    /** The printer stops at the bad line, and the punch one card later, if there is one. */
    private int allowedBeyondAnError() {
      return device == 3 ? 1 : 0;
    }

    private void restart() {
      boolean stopped = room.status(device) == STOPPED;
      if (!stopped && (room.status(device) == INACTIVE || next == RECORDS)) {
        return;
      }
      boolean deviceError =
          stopped
              && seen >= failing
              && (seen - failing == allowedBeyondAnError() || (next == RECORDS && !tapeError()));
      assertTrue(
          !stopped || deviceError || tapeError(), "device " + device + " stops for no reason");
      int backspaces = random.nextInt(Math.min(next, 2) + 1);
      // After a read error, the bad record is the first to be counted.
      int repeated = stopped && !deviceError ? Math.max(0, backspaces - 1) : backspaces;
      markPassed = backspaces == 0 && next == RECORDS && (markPassed || !deviceError);
      next -= repeated;
      if (deviceError || (repeated > 0 && seen >= failing)) {
        failing = NONE;
      }
      room.enter("2" + (device + 4) + " " + List.of("40", "60", "20").get(backspaces));
    }

    /** Channel correction mends every injected error of three-quarter-inch tape. */
    private boolean tapeError() {
      return !wide && !markPassed && room.drive(device).media().contains("error");
    }

    private void follow() {
      List<String> all =
          Arrays.stream((device == 2 ? room.printed() : room.punched()).split("\\s+", -1))
              .filter(text -> !text.isEmpty())
              .toList();
      for (; seen < all.size(); seen++) {
        assertEquals(items.get(next++), all.get(seen), "device " + device + " gave " + all);
      }
      assertTrue(seen - allowedBeyondAnError() <= failing, "device " + device + " passes an error");
    }

    void check() {
      follow();
      assertEquals(RECORDS, next, "device " + device);
      assertTrue(seen < failing, "device " + device + " never stopped for its error");
    }
  }
}
