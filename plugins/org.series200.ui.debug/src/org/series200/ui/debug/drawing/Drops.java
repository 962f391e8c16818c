package org.series200.ui.debug.drawing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Gives files that are dropped on a canvas to the drawn control beneath them. */
final class Drops extends DropTargetAdapter {
  private final Control canvas;
  private final Supplier<Controls> controls;
  private final Consumer<String> aim;

  private Drops(Control canvas, Supplier<Controls> controls, Consumer<String> aim) {
    this.canvas = canvas;
    this.controls = controls;
    this.aim = aim;
  }

  /** {@code aim} hears the name of the control that would take the files, or an empty one. */
  static void accept(Control canvas, Supplier<Controls> controls, Consumer<String> aim) {
    // After a move, whoever began the drag would delete the file.
    var target = new DropTarget(canvas, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(new Drops(canvas, controls, aim));
  }

  @Override
  public void dragEnter(DropTargetEvent event) {
    dragOver(event);
  }

  @Override
  public void dragOperationChanged(DropTargetEvent event) {
    dragOver(event);
  }

  @Override
  public void dragOver(DropTargetEvent event) {
    Optional<DrawnControl> taker = taker(event);
    event.detail = taker.isPresent() ? DND.DROP_COPY : DND.DROP_NONE;
    aim.accept(taker.map(control -> control.name).orElse(""));
  }

  @Override
  public void dragLeave(DropTargetEvent event) {
    aim.accept("");
  }

  @Override
  public void drop(DropTargetEvent event) {
    aim.accept("");
    if (event.data instanceof String[] names) {
      canvas.setFocus();
      List<Path> files = Stream.of(names).map(Path::of).toList();
      taker(event)
          .map(control -> control.drop)
          .ifPresent(drop -> event.display.asyncExec(() -> drop.accept(files)));
    }
  }

  private Optional<DrawnControl> taker(DropTargetEvent event) {
    Point point = canvas.toControl(event.x, event.y);
    return controls
        .get()
        .at(point.x, point.y, control -> control.drop != null)
        .map(Controls.Placed::control);
  }
}
