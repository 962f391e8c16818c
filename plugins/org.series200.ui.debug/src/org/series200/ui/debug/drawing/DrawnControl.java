package org.series200.ui.debug.drawing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.jspecify.annotations.Nullable;

/**
 * A part of a drawing that can be pointed at, focused and read out. The drawing paints it, and the
 * canvas does the rest. Its name is its identity, and must be the only one in the room.
 */
public final class DrawnControl {
  final String name;
  final String help;
  final Box box;
  int key;
  String keys = "";
  String value = "";
  boolean on;
  boolean latches;
  @Nullable Object subject;
  @Nullable Runnable press;
  @Nullable Consumer<List<Path>> drop;
  Supplier<List<IAction>> menu = List::of;

  /** {@code help} is a sentence or two for the tooltip, under the name. */
  public DrawnControl(String name, String help, Box box) {
    this.name = name;
    this.help = help;
    this.box = box;
  }

  /** What a click, Space, Enter or its key does. Without this, they open its menu. */
  public DrawnControl onPress(Runnable action) {
    press = action;
    return this;
  }

  /**
   * A capital letter, a sign or one of SWT's key codes, with or without {@code SWT.SHIFT}. It gives
   * the control the focus, and presses it.
   */
  public DrawnControl key(int accelerator) {
    key = accelerator;
    return reachedBy(LegacyActionTools.convertAccelerator(accelerator));
  }

  /** Says in the tooltip which keys work it, where {@link Drawing#typed} takes them. */
  public DrawnControl reachedBy(String words) {
    keys = words;
    return this;
  }

  /** Makes it a switch, which is read out as on or off. */
  public DrawnControl switched(boolean isOn) {
    latches = true;
    on = isOn;
    return this;
  }

  /** Its state in words, for the tooltip and a screen reader. */
  public DrawnControl value(String words) {
    value = words;
    return this;
  }

  /** What the guide knows it by, such as a device's {@code DeviceAddress}. */
  public DrawnControl about(Object thing) {
    subject = thing;
    return this;
  }

  /** The actions of its context menu, which are asked for as that opens. */
  public DrawnControl menu(Supplier<List<IAction>> actions) {
    menu = actions;
    return this;
  }

  /** Takes files that are dropped on it. It is called once the drag is over, so it may ask. */
  public DrawnControl onDrop(Consumer<List<Path>> taker) {
    drop = taker;
    return this;
  }

  String tooltip() {
    return Stream.of(keys.isEmpty() ? name : name + "  (" + keys + ")", value, help)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  boolean readsAs(DrawnControl other) {
    return name.equals(other.name)
        && value.equals(other.value)
        && on == other.on
        && box.equals(other.box);
  }
}
