package org.series200.ui.tape;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorSite;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.brt.Section;
import org.series200.media.brt.Visibility;
import org.series200.mod1.workshop.CarriedUnit;
import org.series200.mod1.workshop.WorkingCopy;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/**
 * Changes the units of one inspector's image, through its {@link WorkingCopy}. Only saving writes.
 */
final class UnitEditing {
  /** A change, which the working copy may refuse. */
  private interface Change {
    void make(WorkingCopy working) throws BadInputException;
  }

  /**
   * Apart from the system's clipboard, so that copying some text never loses a unit that was cut.
   */
  private static final List<CarriedUnit> CLIPBOARD = new ArrayList<>();

  private final IEditorSite site;
  private final WorkingCopy working;
  private final Runnable changed;
  private boolean salvageAgreed;

  /** {@code changed} shows the working copy anew. */
  UnitEditing(IEditorSite site, WorkingCopy working, Runnable changed) {
    this.site = site;
    this.working = working;
    this.changed = changed;
  }

  WorkingCopy working() {
    return working;
  }

  /** The places of those selected units that can be changed. */
  List<Integer> selected(StructureTree tree) {
    Set<Section> chosen = Set.copyOf(tree.wholeUnits());
    List<Section> all = working.sections();
    return IntStream.range(0, all.size()).filter(i -> chosen.contains(all.get(i))).boxed().toList();
  }

  /** The place for a unit that is to come after a record, and after any unit that holds it. */
  int placeAfter(int record) {
    return (int) working.sections().stream().filter(section -> section.first() <= record).count();
  }

  List<CarriedUnit> units(List<Integer> places) {
    return places.stream().map(working.units()::get).toList();
  }

  static boolean canPaste() {
    return !CLIPBOARD.isEmpty();
  }

  void copy(List<Integer> places) {
    remember(units(places), "Copied ");
  }

  void cut(List<Integer> places) {
    List<CarriedUnit> units = units(places);
    if (delete(places)) {
      remember(units, "Cut ");
    }
  }

  void paste(int place) {
    insert(List.copyOf(CLIPBOARD), place);
  }

  /** Here and below, the result is whether the change was made. */
  boolean insert(List<CarriedUnit> units, int place) {
    List<String> twins =
        working.twins(units).stream()
            .map(unit -> unit.header().name() + ", visibility " + unit.header().visibility())
            .toList();
    String replace = "Replace";
    String answer =
        twins.isEmpty()
            ? replace
            : Report.ask(
                site.getWorkbenchWindow(),
                "Same Names",
                "This image has %s with the same names and visibility already. Replace %s, or keep both?"
                    .formatted(
                        twins.size() == 1 ? "a unit" : twins.size() + " units",
                        twins.size() == 1 ? "it where it stands" : "them where they stand"),
                twins,
                replace,
                "Keep Both");
    return !answer.isEmpty() && apply(own -> own.insert(units, place, answer.equals(replace)));
  }

  boolean delete(List<Integer> places) {
    return apply(own -> own.delete(places));
  }

  void move(List<Integer> places, int place) {
    apply(own -> own.move(places, place));
  }

  void askVisibility(List<Integer> places) {
    List<CarriedUnit> units = units(places);
    FormDialog.ask(site.getShell(), "Change Visibility", form -> visibilityField(form, units))
        .ifPresent(key -> apply(own -> own.setVisibility(places, key)));
  }

  void undo() {
    apply(WorkingCopy::undo);
  }

  void redo() {
    apply(WorkingCopy::redo);
  }

  private boolean apply(Change change) {
    if (!maySalvage()) {
      return false;
    }
    try {
      change.make(working);
    } catch (BadInputException e) {
      MessageDialog.openError(
          site.getShell(),
          "Cannot Change Units",
          LegacyActionTools.escapeMnemonics(e.explanation()));
      return false;
    }
    changed.run();
    return true;
  }

  private boolean maySalvage() {
    salvageAgreed =
        salvageAgreed
            || working.damage().isEmpty()
            || !Report.ask(
                    site.getWorkbenchWindow(),
                    "Damaged Image",
                    "This image is damaged. Go on with only its sound units? They can be saved under another name, and this file will stay as it is.",
                    working.losses(),
                    "Salvage")
                .isEmpty();
    return salvageAgreed;
  }

  private void remember(List<CarriedUnit> units, String verb) {
    CLIPBOARD.clear();
    CLIPBOARD.addAll(units);
    site.getActionBars()
        .getStatusLineManager()
        .setMessage(LegacyActionTools.escapeMnemonics(verb + names(units)));
  }

  private static FormDialog.Reader<Visibility> visibilityField(
      Composite form, List<CarriedUnit> units) {
    Forms.show(
        Forms.message(form, 3),
        "The key of %s: letters and digits written together, or * for none. A search by visibility finds a unit that has any code of its mask."
            .formatted(names(units)));
    Text codes = Forms.text(form, "Visibility:", 2);
    codes.setText(units.get(0).header().visibility().toString());
    return () ->
        Visibility.parse(Characters.fold(codes.getText().strip()))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Visibility", "the codes are A to Z and 0 to 9, or * alone"));
  }

  private static String names(List<CarriedUnit> units) {
    return units.size() == 1
        ? units.get(0).header().name().toString()
        : Count.of(units.size(), "unit");
  }
}
