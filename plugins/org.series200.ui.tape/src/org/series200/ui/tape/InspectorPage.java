package org.series200.ui.tape;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.series200.easycoder.assembler.SourceMap;
import org.series200.media.brt.Fault;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Section;
import org.series200.ui.workbench.TapePositions;

/** Lays out the inspector's panes for one reading of an image. */
final class InspectorPage {
  /** The tree and the picture mark the rest. */
  private static final int MAX_FAULTS_LISTED = 1000;

  private final OpenImage image;
  private final Label summary;
  private final TapePicture picture;

  InspectorPage(
      Composite parent,
      OpenImage image,
      Runnable export,
      Consumer<List<Section>> punch,
      Consumer<SourceMap.Place> openSource) {
    this.image = image;
    var heading = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(image.inspection().onTape() ? 3 : 2)
        .applyTo(heading);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(heading);
    summary = new Label(heading, SWT.WRAP);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(summary);

    picture = new TapePicture(parent, image);
    var sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    var tree = new StructureTree(sash, image);
    if (image.inspection().onTape()) {
      button(heading, "Punch to Cards...", () -> punch.accept(tree.selectedUnits()));
    }
    button(heading, "Export...", export);
    addDetail(new Composite(sash, SWT.NONE), openSource);
    sash.setWeights(3, 7);
    if (!image.inspection().faults().isEmpty()) {
      addFaults(parent);
    }
    showPosition();
    TapePositions.INSTANCE.onChange(summary, this::showPosition);
  }

  private static void button(Composite parent, String text, Runnable action) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
  }

  private void addDetail(Composite detail, Consumer<SourceMap.Place> openSource) {
    var stack = new StackLayout();
    detail.setLayout(stack);
    var record = new RecordPane(detail, image);
    var unit = new UnitPane(detail, image, openSource);
    image.onSelection(
        spot -> {
          Section section = image.inspection().sectionOf(spot.record());
          boolean isUnit = spot.offset() == Spot.SECTION && section.header() != null;
          stack.topControl = isUnit ? unit.control() : record.control();
          detail.layout();
          if (isUnit) {
            unit.show(section);
          } else {
            record.show(spot);
          }
        });
  }

  private void addFaults(Composite parent) {
    TableViewer faults = Tables.create(parent);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(SWT.DEFAULT, 70)
        .applyTo(faults.getTable());
    Tables.column(faults, image.noun(), 80, fault -> String.valueOf(((Fault) fault).record() + 1));
    Tables.column(faults, "Offset", 70, fault -> String.valueOf(((Fault) fault).offset()));
    Tables.column(faults, "Fault", 600, fault -> ((Fault) fault).cause());
    faults.setInput(image.inspection().faults().stream().limit(MAX_FAULTS_LISTED).toList());
    faults.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof Fault fault) {
            image.select(new Spot(fault.record(), fault.offset()));
          }
        });
  }

  private void showPosition() {
    Inspection inspection = image.inspection();
    OptionalInt position =
        inspection.onTape() && inspection.size() > 0
            ? TapePositions.INSTANCE.of(inspection.tape())
            : OptionalInt.empty();
    picture.standAt(position);
    int units = inspection.unitSections().size();
    summary.setText(
        String.join(
                ", ",
                count(inspection.size(), image.noun().toLowerCase(Locale.ROOT)),
                count(units, "unit"),
                count(inspection.faults().size(), "fault"))
            + "."
            + (position.isPresent() ? standing(position.getAsInt()) : ""));
    summary.requestLayout();
  }

  private static String standing(int position) {
    return " The tape stands "
        + (position == 0 ? "at its beginning" : "after record " + position)
        + ".";
  }

  private static String count(long number, String noun) {
    return (number == 0 ? "no" : String.valueOf(number)) + " " + noun + (number == 1 ? "" : "s");
  }
}
