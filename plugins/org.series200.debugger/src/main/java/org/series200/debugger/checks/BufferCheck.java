package org.series200.debugger.checks;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.Machine;
import org.series200.machine.devices.Activity;
import org.series200.machine.devices.CardReader;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Punctuation;
import org.series200.media.cards.Card;

/**
 * Use of an area while a channel is transferring it. The emulator moves all the characters at the
 * start, so such a program may work here and fail on a real machine.
 */
final class BufferCheck {
  private record Transfer(Span area, boolean input, Activity channel, Site site) {}

  private final Access access;
  private final Provenance provenance;
  private final Machine machine;

  /** Those that were under way when the instruction began. */
  private List<Transfer> transfers = List.of();

  private @Nullable Transfer begun;

  BufferCheck(Access access, Provenance provenance, Machine machine) {
    this.access = access;
    this.provenance = provenance;
    this.machine = machine;
  }

  /** Forgets the transfers that are over. */
  void update() {
    if (begun != null) {
      transfers = Stream.concat(transfers.stream(), Stream.of(begun)).toList();
      begun = null;
    }
    for (int i = 0; i < transfers.size(); i++) {
      if (!transfers.get(i).channel.busy()) {
        keep(transfer -> transfer.channel.busy());
        return;
      }
    }
  }

  /** The PDT under way has begun its transfer, after any wait for its channel and its device. */
  void started(Site site, int first, int length, boolean input, Activity channel) {
    keep(transfer -> transfer.channel.busy() && !transfer.channel.equals(channel));
    begun = new Transfer(new Span(first, length, 1), input, channel, site);
    access.transferred(begun.area, input);
  }

  /** A read that waits for a card is taken to have the area that the card will fill. */
  void ended(Site site) {
    Transfer read = begun;
    if (read != null && read.input && read.area.isEmpty() && read.channel.held()) {
      int first = read.area.from();
      int control = site.step(access).peripheral(0);
      int most = machine.peripherals().control(control) instanceof CardReader ? Card.COLUMNS : 1;
      int length = 1;
      while (length < Math.min(most, machine.memory().size() - first)
          && !Punctuation.hasRecordMark(machine.memory().get(first + length - 1))) {
        length++;
      }
      begun = new Transfer(new Span(first, length, 1), true, read.channel, site);
      access.transferred(begun.area, true);
    }
  }

  @Nullable Finding of(Site site) {
    for (int i = 0; i < transfers.size(); i++) {
      Transfer transfer = transfers.get(i);
      boolean stores = storesIn(transfer.area);
      if (stores
          || (transfer.input
              && (access.usedOfA().overlaps(transfer.area)
                  || access.usedOfB().overlaps(transfer.area)))) {
        return finding(site, transfer, stores);
      }
    }
    return null;
  }

  Runnable save() {
    List<Transfer> saved = transfers;
    Transfer savedBegun = begun;
    return () -> {
      transfers = saved;
      begun = savedBegun;
    };
  }

  /** A channel neither moves nor minds a word mark or an item mark alone. */
  private boolean storesIn(Span area) {
    if (access.op == OpCode.PDT) {
      return access.b.overlaps(area);
    }
    for (int i = 0; i < access.stores(); i++) {
      int at = access.store(i);
      if (area.covers(at)
          && (access.storesData()
              || Punctuation.hasRecordMark(access.was(at))
                  != Punctuation.hasRecordMark(machine.memory().get(at)))) {
        return true;
      }
    }
    return false;
  }

  /** The mistake is the wait that is missing, however many cards come too early. */
  private Finding finding(Site site, Transfer transfer, boolean stores) {
    keep(other -> !other.equals(transfer));
    if (transfer.input) {
      provenance.add(transfer.area, Provenance.SET | Provenance.SIGN | Provenance.SPOILT);
    }
    return new Finding(
        Finding.Kind.BUSY,
        site,
        access.count,
        List.of(Finding.Kind.BUSY, transfer.site.card()),
        "this %s %s %s while the PDT at %s is still %s; a PCB should first wait for that transfer to end"
            .formatted(
                access.op,
                stores ? "changes" : "uses",
                site.field(transfer.area.from()),
                transfer.site.where(),
                transfer.input ? "reading into it" : "putting it out"));
  }

  private void keep(Predicate<Transfer> wanted) {
    transfers = transfers.stream().filter(wanted).toList();
  }
}
