package org.series200.ui.tape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.eclipse.swt.widgets.Spinner;
import org.jspecify.annotations.Nullable;
import org.series200.media.Count;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.RecordPart;
import org.series200.media.contents.RecordView;
import org.series200.ui.workbench.Colour;
import org.series200.ui.workbench.forms.Forms;

/** One record or card, whole: its characters coloured by role, and what the selected one is for. */
final class RecordPane {
  private final OpenImage image;
  private final Composite control;
  private final Label title;
  private final Link sequence;
  private final Composite pager;
  private final Spinner goTo;
  private final Label range;
  private final StyledText characters;
  private final Label meaning;
  private List<RecordPart> parts = List.of();
  private Spot shown = new Spot(-1, Spot.RECORD);
  private @Nullable Dump dump;

  RecordPane(Composite parent, OpenImage image) {
    this.image = image;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(5, 0).applyTo(control);
    title = Forms.message(control, 1);
    sequence = new Link(control, SWT.NONE);
    pager = new Composite(control, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(pager);
    Forms.label(pager, "Go to offset:");
    goTo = new Spinner(pager, SWT.BORDER);
    range = Forms.message(pager, 1);
    ((GridData) range.getLayoutData()).verticalAlignment = SWT.CENTER;
    if (!image.inspection().onTape()) {
      CardPicture.addTo(control, image);
    }
    characters = new StyledText(control, SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
    characters.setFont(JFaceResources.getTextFont());
    characters.setData("org.eclipse.e4.ui.css.CssClassName", "series200");
    meaning = Forms.message(control, 1);
    Stream.of(sequence, pager).forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 20).applyTo(characters);
    sequence.addListener(
        SWT.Selection,
        event ->
            image
                .inspection()
                .previousHeader(shown.record())
                .ifPresent(header -> image.select(new Spot(header, Spot.RECORD))));
    goTo.addListener(
        SWT.Selection, event -> image.select(new Spot(shown.record(), goTo.getSelection())));
    characters.addListener(SWT.MouseUp, event -> selectAtCaret());
    characters.addListener(SWT.KeyUp, event -> selectAtCaret());
    Colour.onChange(control, this::colour);
  }

  /** Such as "80 characters", "4 eight-bit bytes" or "tape mark". */
  static String size(RecordView record) {
    return record.isTapeMark()
        ? "tape mark"
        : Count.of(record.length(), record.isEightBit() ? "eight-bit byte" : "character");
  }

  Control control() {
    return control;
  }

  void show(Spot spot) {
    boolean another = spot.record() != shown.record();
    if (another) {
      dump = new Dump(image, spot.record());
      parts = image.parts(spot.record());
      showHeading(spot.record(), dump.record());
    }
    Dump rows = Objects.requireNonNull(dump);
    int start = rows.pageStart(spot.offset());
    if (another || start != rows.pageStart(shown.offset())) {
      characters.setText(rows.page(start));
      Forms.show(range, "Showing " + start + "-" + (rows.pageEnd(start) - 1));
    }
    shown = spot;
    if (goTo.getSelection() != Math.max(0, spot.offset())) {
      goTo.setSelection(Math.max(0, spot.offset()));
    }
    Forms.show(meaning, explanation(rows.record()));
    colour();
    control.layout();
    int row = rows.row(spot.offset());
    if (row < characters.getTopIndex()
        || characters.getLinePixel(row + 1) > characters.getClientArea().height) {
      characters.setTopIndex(row);
    }
  }

  private void showHeading(int index, RecordView record) {
    Inspection inspection = image.inspection();
    Forms.show(
        title,
        "%s %s of %s: %s%s%s"
            .formatted(
                image.noun(),
                index + 1,
                inspection.size(),
                inspection.sectionOf(index).title(),
                inspection.onTape() ? ", " + size(record) : "",
                record.parity().map(parity -> ", " + parity + " parity").orElse("")));
    OptionalInt header = inspection.previousHeader(index);
    sequence.setText(
        header.isPresent()
            ? "Its sequence number leads back to <a>record " + (header.getAsInt() + 1) + "</a>."
            : "");
    Forms.include(sequence, header.isPresent());
    goTo.setValues(0, 0, Math.max(1, record.length() - 1), 0, Dump.PAGE, 10 * Dump.PAGE);
    Forms.include(pager, record.length() > Dump.PAGE);
  }

  private String explanation(RecordView record) {
    List<String> lines = new ArrayList<>();
    selectedPart().ifPresent(part -> lines.add("Offset " + part.start() + ": " + part.meaning()));
    if (lines.isEmpty() && image.inspection().sectionOf(shown.record()).isLabel()) {
      lines.add(parts.stream().map(RecordPart::meaning).collect(Collectors.joining("; ")));
    }
    if (record.isEightBit()) {
      lines.add("Each row has the bytes in octal, what the machine reads, and hexadecimal.");
    }
    record.remarks().forEach(remark -> lines.add("Note: " + remark));
    image.faults(shown.record()).stream()
        .limit(3)
        .forEach(fault -> lines.add("Fault at offset " + fault.offset() + ": " + fault.cause()));
    return String.join("\n", lines);
  }

  /** A character that is in no field stands for itself. */
  private Optional<RecordPart> selectedPart() {
    int offset = shown.offset();
    if (offset < 0 || offset >= image.inspection().length(shown.record())) {
      return Optional.empty();
    }
    String title = image.inspection().sectionOf(shown.record()).title();
    return parts.stream()
        .filter(part -> part.start() <= offset && offset < part.end())
        .findFirst()
        .or(() -> Optional.of(new RecordPart(RecordPart.Role.TEXT, offset, offset + 1, title)));
  }

  private void selectAtCaret() {
    Dump rows = Objects.requireNonNull(dump);
    int row = characters.getLineAtOffset(characters.getCaretOffset());
    int column = characters.getCaretOffset() - characters.getOffsetAtLine(row);
    image.select(
        new Spot(shown.record(), rows.offsetAt(rows.pageStart(shown.offset()), row, column)));
  }

  private void colour() {
    Dump rows = dump;
    if (rows == null) {
      return;
    }
    RecordPart selected = selectedPart().orElse(null);
    List<RecordPart> coloured = new ArrayList<>(parts);
    if (selected != null && !parts.contains(selected)) {
      coloured.add(selected);
    }
    var faulty = new BitSet();
    image.faults(shown.record()).forEach(fault -> faulty.set(fault.offset()));
    List<StyleRange> styles = new ArrayList<>();
    for (RecordPart part : coloured) {
      int end = Math.min(rows.pageEnd(shown.offset()), part.end());
      for (int at = Math.max(rows.pageStart(shown.offset()), part.start()); at < end; at++) {
        int row = characters.getOffsetAtLine(rows.row(at));
        StyleRange octal = style(part, at, part.equals(selected), faulty.get(at));
        var text = (StyleRange) octal.clone();
        octal.start = row + rows.octalColumn(at);
        octal.length = rows.digits();
        text.start = row + rows.textColumn(at);
        styles.addAll(List.of(octal, text));
      }
    }
    styles.sort(Comparator.comparingInt(style -> style.start));
    characters.setStyleRanges(styles.toArray(StyleRange[]::new));
  }

  private StyleRange style(RecordPart part, int offset, boolean selected, boolean faulty) {
    boolean isControl =
        offset == part.start()
            && (part.role() == RecordPart.Role.STRING || part.role() == RecordPart.Role.CONTROL);
    Color colour =
        faulty ? Palette.fault() : Palette.of(isControl ? RecordPart.Role.CONTROL : part.role());
    boolean inverted = selected || faulty;
    return new StyleRange(
        0,
        1,
        inverted ? characters.getBackground() : colour,
        inverted ? colour : null,
        isControl ? SWT.BOLD : SWT.NORMAL);
  }
}
