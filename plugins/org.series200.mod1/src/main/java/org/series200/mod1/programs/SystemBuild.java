package org.series200.mod1.programs;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.series200.easycoder.assembler.Assembly;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.Replacement;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;

/**
 * Assembles the system programs during the build, into the files that {@link SystemProgram} reads.
 */
public final class SystemBuild {
  private SystemBuild() {}

  /** The one argument is the folder to write to. */
  public static void main(String[] arguments) throws BadInputException {
    Path folder = Path.of(arguments[0]);
    List<TapeRecord> bootstrap =
        TapeBootstrap.records(SystemSources.assemble(SystemSources.BOOTSTRAP));
    for (SystemProgram program : SystemProgram.values()) {
      Assembly assembly = SystemSources.assemble(program.file("ezc"));
      ProgramUnit unit = assembly.units().get(0);
      Replacement.write(
          folder.resolve(program.file("map")),
          assembly.map().write().getBytes(StandardCharsets.UTF_8));
      if (SystemProgram.CARD_MONITORS.contains(program)) {
        List<Card> deck =
            SelfLoadingDeck.at(SelfLoadingDeck.USUAL_ORIGIN).punch(List.of(unit), assembly.map());
        Replacement.write(
            folder.resolve(program.file("pcd")), DeckFormat.PCD.write(program.file("pcd"), deck));
      } else {
        Replacement.write(
            folder.resolve(program.file("brt")),
            TapeFormat.SIMH.write(RunTape.write(bootstrap, List.of(unit))));
      }
    }
  }
}
