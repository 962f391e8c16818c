package org.series200.ui.tape;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.UnitContents;
import org.series200.media.Addresses;
import org.series200.media.Octal;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.Section;
import org.series200.media.brt.UnitHeader;
import org.series200.media.cards.CardCode;
import org.series200.mod1.recovery.UnitRows;

/** One unit: how it overlays the rest of its program, and the memory that it loads. */
final class UnitPane {
  private final OpenImage image;
  private final Composite control;
  private final Label title;
  private final OverlayMap overlays;
  private final TableViewer rows;
  private @Nullable Section wanted;

  UnitPane(Composite parent, OpenImage image, Consumer<SourceMap.Place> openSource) {
    this.image = image;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(5, 0).applyTo(control);
    title = new Label(control, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(title);
    overlays = new OverlayMap(control, image);
    rows = Tables.create(control);
    rows.getTable().setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(rows.getTable());
    column("Decimal", 75, row -> String.valueOf(row.address()));
    column("Octal", 70, row -> Octal.address(row.address()));
    column("Tag", 70, UnitContents.Row::tag);
    column("Contents (decimal)", 190, UnitContents.Row::reading);
    column("Octal, with punctuation", 290, UnitContents.Row::octal);
    column(
        "Source",
        140,
        row ->
            Optional.ofNullable(row.place())
                .map(place -> place.file() + ":" + place.line())
                .orElse(""));
    rows.addOpenListener(
        event -> {
          if (rows.getStructuredSelection().getFirstElement() instanceof UnitContents.Row row) {
            Optional.ofNullable(row.place()).ifPresent(openSource);
          }
        });
  }

  Control control() {
    return control;
  }

  /** A unit may have any number of records, so it is read off the UI thread. */
  void show(Section section) {
    wanted = section;
    Display display = control.getDisplay();
    Job.createSystem(
            "Read " + section.title(),
            (ICoreRunnable)
                monitor -> {
                  ProgramUnit unit = image.inspection().unit(section);
                  List<OverlayMap.Bar> bars = OverlayMap.bars(image.inspection(), section);
                  List<UnitContents.Row> contents =
                      UnitRows.of(image.inspection(), section, image.map());
                  String description = describe(unit, section);
                  display.asyncExec(
                      () -> {
                        if (!control.isDisposed() && section.equals(wanted)) {
                          title.setText(LegacyActionTools.escapeMnemonics(description));
                          overlays.show(bars, section);
                          rows.setInput(contents);
                        }
                      });
                })
        .schedule();
  }

  private String describe(ProgramUnit unit, Section section) {
    boolean standard = image.contents().code(section).equals(Optional.of(CardCode.STANDARD));
    UnitHeader header = unit.header();
    return "%s, revision %s, visibility %s, %s%s. %s"
        .formatted(
            header.name(),
            header.revision(),
            header.visibility(),
            image.inspection().hasStart(section)
                ? "starts at " + Addresses.both(unit.start())
                : "its start is lost",
            standard ? ", punched in the standard code" : "",
            image.map().unit(header).isPresent()
                ? "Double-click a row for its source."
                : "No source map has it, so instructions are found by following the flow.");
  }

  private void column(String heading, int width, Function<UnitContents.Row, String> text) {
    Tables.column(rows, heading, width, row -> text.apply((UnitContents.Row) row));
  }
}
