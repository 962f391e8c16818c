package org.series200.ui.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.RecordPart;
import org.series200.ui.workbench.Colour;

/** One record or card: its characters coloured by role, and what the selected one is for. */
final class RecordPane {
  private static final int PER_ROW = 10;

  /** A row is an offset, the characters in octal, and the characters as text. */
  private static final int OCTAL = 7;

  private static final int TEXT = OCTAL + 3 * PER_ROW + 1;

  private final OpenImage image;
  private final Composite control;
  private final Label title;
  private final Link sequence;
  private final StyledText characters;
  private final Label meaning;
  private List<RecordPart> parts = List.of();
  private Spot shown = new Spot(-1, Spot.RECORD);

  RecordPane(Composite parent, OpenImage image) {
    this.image = image;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(5, 0).applyTo(control);
    title = new Label(control, SWT.NONE);
    sequence = new Link(control, SWT.NONE);
    if (!image.inspection().onTape()) {
      CardPicture.addTo(control, image);
    }
    characters = new StyledText(control, SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
    characters.setFont(JFaceResources.getTextFont());
    characters.setData("org.eclipse.e4.ui.css.CssClassName", "series200");
    meaning = new Label(control, SWT.WRAP);
    Stream.of(title, sequence, meaning)
        .forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(characters);
    sequence.addListener(
        SWT.Selection,
        event ->
            image
                .inspection()
                .previousHeader(shown.record())
                .ifPresent(header -> image.select(new Spot(header, Spot.RECORD))));
    characters.addListener(SWT.MouseUp, event -> selectAtCaret());
    characters.addListener(SWT.KeyUp, event -> selectAtCaret());
    Colour.onChange(control, this::colour);
  }

  Control control() {
    return control;
  }

  void show(Spot spot) {
    Inspection inspection = image.inspection();
    if (spot.record() != shown.record()) {
      parts = inspection.parts(spot.record());
      characters.setText(dump(inspection.record(spot.record())));
    }
    shown = spot;
    title.setText(
        LegacyActionTools.escapeMnemonics(
            "%s %s of %s: %s"
                .formatted(
                    image.noun(),
                    spot.record() + 1,
                    inspection.size(),
                    inspection.sectionOf(spot.record()).title())));
    OptionalInt header = inspection.previousHeader(spot.record());
    sequence.setText(
        header.isPresent()
            ? "Its sequence number leads back to <a>record " + (header.getAsInt() + 1) + "</a>."
            : "");
    ((GridData) sequence.getLayoutData()).exclude = header.isEmpty();
    sequence.setVisible(header.isPresent());
    Stream<String> faults =
        image.faults(spot.record()).stream()
            .limit(3)
            .map(fault -> "Fault at offset " + fault.offset() + ": " + fault.cause());
    Stream<String> part =
        selectedPart().map(own -> "Offset " + own.start() + ": " + own.meaning()).stream();
    meaning.setText(
        LegacyActionTools.escapeMnemonics(
            Stream.concat(part, faults).collect(Collectors.joining("\n"))));
    colour();
    control.layout();
    int row = Math.max(0, spot.offset()) / PER_ROW;
    if (row < characters.getTopIndex()
        || characters.getLinePixel(row + 1) > characters.getClientArea().height) {
      characters.setTopIndex(row);
    }
  }

  private Optional<RecordPart> selectedPart() {
    return parts.stream()
        .filter(part -> part.start() <= shown.offset() && shown.offset() < part.end())
        .findFirst();
  }

  private void selectAtCaret() {
    int row = characters.getLineAtOffset(characters.getCaretOffset());
    int column = characters.getCaretOffset() - characters.getOffsetAtLine(row);
    int inRow = column >= TEXT ? column - TEXT : (column - OCTAL) / 3;
    image.select(
        new Spot(shown.record(), row * PER_ROW + Math.max(0, Math.min(PER_ROW - 1, inRow))));
  }

  private static String dump(byte[] record) {
    var text = new StringJoiner("\n");
    for (int start = 0; start < record.length; start += PER_ROW) {
      byte[] row = Arrays.copyOfRange(record, start, Math.min(record.length, start + PER_ROW));
      String octal = Octal.data(row);
      text.add(
          "%6s %s%s%s"
              .formatted(
                  start, octal, " ".repeat(TEXT - OCTAL - octal.length()), Characters.text(row)));
    }
    return text.toString();
  }

  private void colour() {
    // Only a unit's records have roles to show, and those are far shorter.
    int coloured =
        shown.record() < 0 ? 0 : Math.min(image.inspection().length(shown.record()), 1000);
    RecordPart selected = selectedPart().orElse(null);
    List<StyleRange> styles = new ArrayList<>();
    for (RecordPart part : parts) {
      for (int offset = part.start(); offset < Math.min(coloured, part.end()); offset++) {
        int row = characters.getOffsetAtLine(offset / PER_ROW);
        styles.add(
            style(part, offset, part.equals(selected), row + OCTAL + 3 * (offset % PER_ROW), 2));
        styles.add(style(part, offset, part.equals(selected), row + TEXT + offset % PER_ROW, 1));
      }
    }
    styles.sort(Comparator.comparingInt(style -> style.start));
    characters.setStyleRanges(styles.toArray(StyleRange[]::new));
  }

  private StyleRange style(RecordPart part, int offset, boolean selected, int start, int length) {
    boolean isControl =
        offset == part.start()
            && (part.role() == RecordPart.Role.STRING || part.role() == RecordPart.Role.CONTROL);
    boolean faulty =
        image.faults(shown.record()).stream().anyMatch(fault -> fault.offset() == offset);
    Color colour =
        faulty ? Palette.fault() : Palette.of(isControl ? RecordPart.Role.CONTROL : part.role());
    boolean inverted = selected || faulty;
    return new StyleRange(
        start,
        length,
        inverted ? characters.getBackground() : colour,
        inverted ? colour : null,
        isControl ? SWT.BOLD : SWT.NORMAL);
  }
}
