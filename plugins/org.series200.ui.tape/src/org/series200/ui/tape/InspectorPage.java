package org.series200.ui.tape;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.brt.Fault;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Section;
import org.series200.ui.workbench.TapePositions;
import org.series200.ui.workbench.forms.Forms;

/** Lays out the inspector's panes for one reading of an image. */
final class InspectorPage {
  private final OpenImage image;
  private final Label summary;
  private final TapePicture picture;
  private final SashForm sash;
  private final StructureTree tree;

  InspectorPage(
      Composite parent, OpenImage image, Outline outline, Consumer<SourceMap.Place> openSource) {
    this.image = image;
    summary = Forms.message(parent, 1);
    picture = new TapePicture(parent, image);
    sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    tree = new StructureTree(sash, image, outline);
    addDetail(new Composite(sash, SWT.NONE), openSource);
    // Data lies a level deeper in the tree than a unit, and needs less room beside it.
    sash.setWeights(image.files().isEmpty() ? 30 : 37, image.files().isEmpty() ? 70 : 63);
    if (!image.inspection().faults().isEmpty()) {
      addFaults(parent);
    }
    showPosition();
    TapePositions.INSTANCE.onChange(summary, this::showPosition);
  }

  OpenImage image() {
    return image;
  }

  StructureTree tree() {
    return tree;
  }

  /** Returns what gives a later page this one's proportions, and its place in the tree. */
  Consumer<InspectorPage> arrangement() {
    int[] weights = sash.getWeights();
    int top = Arrays.asList(tree.control().getItems()).indexOf(tree.control().getTopItem());
    return later -> {
      later.sash.setWeights(weights);
      Tree rows = later.tree.control();
      if (top > 0 && top < rows.getItemCount()) {
        rows.setTopItem(rows.getItem(top));
      }
    };
  }

  private void addDetail(Composite detail, Consumer<SourceMap.Place> openSource) {
    var stack = new StackLayout();
    detail.setLayout(stack);
    var record = new RecordPane(detail, image);
    var unit = new UnitPane(detail, image, openSource);
    var list = new ListPane(detail, image);
    var note = new NotePane(detail, image);
    Consumer<Control> raise =
        pane -> {
          stack.topControl = pane;
          detail.layout();
        };
    image.onSelection(
        spot -> {
          if (spot.isInterruption() || image.isTapeMark(spot.record())) {
            raise.accept(note.control());
            note.show(spot);
            return;
          }
          Section section = image.inspection().sectionOf(spot.record());
          boolean whole = spot.offset() == Spot.SECTION;
          if (whole && section.header() != null) {
            raise.accept(unit.control());
            unit.show(section);
          } else if (spot.offset() == Spot.FILE || (whole && section.isData())) {
            raise.accept(list.control());
            list.show(spot);
          } else {
            raise.accept(record.control());
            record.show(spot);
          }
        });
  }

  private void addFaults(Composite parent) {
    TableViewer faults = Tables.create(parent);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(SWT.DEFAULT, image.inspection().faults().size() == 1 ? 58 : 85)
        .applyTo(faults.getTable());
    Tables.column(faults, image.noun(), 80, fault -> String.valueOf(((Fault) fault).record() + 1));
    Tables.column(faults, "Offset", 70, fault -> String.valueOf(((Fault) fault).offset()));
    Tables.column(faults, "Fault", 900, fault -> ((Fault) fault).cause());
    faults.setInput(
        image.inspection().faults().stream().limit(Overview.MAX_FAULTS_LISTED).toList());
    faults.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof Fault fault) {
            image.select(image.spotOf(fault));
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
    List<String> notes = image.overview().notes();
    Forms.show(
        summary,
        image.overview().summary()
            + (position.isPresent() ? standing(position.getAsInt()) : "")
            + (notes.isEmpty() ? "" : "\n" + String.join(" ", notes)));
  }

  private static String standing(int position) {
    return " The tape stands "
        + (position == 0 ? "at its beginning" : "after record " + position)
        + ".";
  }
}
