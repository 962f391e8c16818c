package org.series200.mod1.loader;

import java.util.List;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.cards.Card;
import org.series200.media.tape.TapeRecord;

/** What goes in front of a program's units: one of the product's ways, or a user's own monitor. */
public sealed interface MonitorChoice permits Monitor, OwnMonitor {
  /** As the user names it. */
  String id();

  boolean goesOnTape();

  boolean goesOnCards();

  /** An assembler that warns about this monitor's coding rules, or about calls to none. */
  Assembler assembler(Library library);

  /** A run tape with the monitor, if there is one, and then these units. */
  List<TapeRecord> tape(List<ProgramUnit> units);

  /** The cards that go in front of a run deck. */
  List<Card> cards();

  /** The map of a run image, given that of its programs. A user's monitor comes first in it. */
  SourceMap map(SourceMap programs);
}
