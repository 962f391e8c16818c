package org.series200.mod1.punch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.machine.devices.Peripherals;
import org.series200.media.BadInputException;
import org.series200.media.cards.Card;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Output;
import org.series200.mod1.job.Reading;
import org.series200.mod1.job.Role;
import org.series200.mod1.operating.Call;
import org.series200.mod1.operating.ReadyJob;

/**
 * A user's choices about a run of BRT Punch C, from a command line or a launch configuration.
 *
 * @param tapes in the order of their positional numbers
 * @param directors the user's own director file; if null, one is written for {@code selected}
 */
public record PunchRequest(
    List<Path> tapes, List<Call> selected, @Nullable Path directors, Path deck, Reading reading) {

  public ReadyJob setUp(Job job) throws BadInputException {
    Output output = job.files().output(Role.OUTPUT, deck);
    List<List<TapeRecord>> inputs = new ArrayList<>();
    for (Path tape : tapes) {
      inputs.add(job.tape(Role.IMAGE, tape, reading));
    }
    var written = new Directors(inputs);
    selected.forEach(written::select);
    List<Card> cards =
        directors == null ? written.cards() : job.deck(Role.DIRECTORS, directors, Reading.USUAL);
    ReadyJob ready = PunchOperator.setUp(job, inputs, cards, output);
    Peripherals peripherals = ready.devices().machine().peripherals();
    for (int i = 0; i < tapes.size(); i++) {
      ready.devices().label(peripherals.tape(PunchOperator.FIRST_DRIVE + i), tapes.get(i));
    }
    if (directors != null) {
      ready.devices().label(peripherals.reader(), directors);
    }
    return ready;
  }
}
