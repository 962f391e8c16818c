package org.series200.ui.tape;

import org.eclipse.swt.graphics.Color;
import org.series200.media.brt.RecordPart;
import org.series200.media.brt.Section;
import org.series200.ui.workbench.Colour;

/** The inspector's colours. They are those of source text, so they follow the same preferences. */
final class Palette {
  private Palette() {}

  static Color of(Section section) {
    return switch (section.kind()) {
      case LABEL, TRAILER -> Colour.NUMBER.get();
      case BOOTSTRAP -> Colour.REGISTER.get();
      case MONITOR -> Colour.DIRECTIVE.get();
      case UNIT -> Colour.REMARKS.get();
      case OTHER -> (section.isData() ? Colour.LOCATION : Colour.CARD_NUMBER).get();
    };
  }

  static Color of(RecordPart.Role role) {
    return switch (role) {
      case IDENTIFICATION -> Colour.DIRECTIVE.get();
      case NAME -> Colour.NUMBER.get();
      case CONTROL -> Colour.INSTRUCTION.get();
      case STRING -> Colour.REMARKS.get();
      case TEXT -> Colour.LOCATION.get();
      case UNUSED -> Colour.CARD_NUMBER.get();
    };
  }

  static Color fault() {
    return Colour.TEXT.get();
  }

  static Color position() {
    return Colour.MARK.get();
  }
}
