package org.series200.ui.debug.launching;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.series200.machine.processor.Model;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.project.ProjectMonitor;
import org.series200.mod1.project.RunSettings;
import org.series200.mod1.project.Setting;
import org.series200.ui.debug.forms.MountDialog;
import org.series200.ui.workbench.ProjectSources;
import org.series200.ui.workbench.forms.Forms;

/** The fields for the run settings, on a launch configuration's tab or a project's page. */
final class SettingsForm {
  private static final Map<Setting, String> HINTS =
      Map.of(
          Setting.CALLS, "the first program; or such as PAYROL REPORT:02",
          Setting.VISIBILITY, "any; or codes such as AC",
          Setting.CARDS, "no cards; or a .txt or .pcd deck",
          Setting.PUNCH, "not kept; or a .txt or .pcd deck",
          Setting.SENSE, "all off; or such as 1 3");

  private final Map<Setting, Text> texts = new EnumMap<>(Setting.class);
  private final Map<Setting, Choice> choices = new EnumMap<>(Setting.class);
  private final org.eclipse.swt.widgets.List reels;
  private final Supplier<Path> folder;
  private final Runnable changed;

  /** A drop-down list whose first item leaves the setting blank. */
  private record Choice(Combo combo, Map<String, String> titles) {
    /** Adds an item, or gives the one that is there another title. */
    void offer(String value, String title) {
      String old = titles.put(value, title);
      if (old == null) {
        combo.add(title);
      } else if (!old.equals(title)) {
        int selected = combo.getSelectionIndex();
        combo.setItem(combo.indexOf(old, 1), title);
        combo.select(selected);
      }
    }

    String value() {
      return titles.keySet().stream()
          .skip(Math.max(0, combo.getSelectionIndex() - 1))
          .findFirst()
          .filter(value -> combo.getSelectionIndex() > 0)
          .orElse("");
    }
  }

  /** Adds rows to a parent that has three columns. */
  SettingsForm(Composite parent, Supplier<Path> folder, Runnable changed) {
    this.folder = folder;
    this.changed = changed;
    choice(parent, Setting.MONITOR, Stream.of(Monitor.values()), Monitor::id, Monitor::title);
    text(parent, Setting.CALLS, 2);
    text(parent, Setting.VISIBILITY, 2);
    Forms.browse(parent, text(parent, Setting.CARDS, 1), folder, SWT.OPEN);
    Forms.browse(parent, text(parent, Setting.PUNCH, 1), folder, SWT.SAVE);
    Forms.label(parent, Setting.REELS.title() + ":");
    reels = new org.eclipse.swt.widgets.List(parent, SWT.BORDER | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, false).hint(120, 60).applyTo(reels);
    var buttons = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(buttons);
    Forms.button(buttons, "Mount...", () -> mount(folder.get()));
    Forms.button(buttons, "Remove", this::unmount);
    text(parent, Setting.SENSE, 2);
    choice(
        parent,
        Setting.MODEL,
        Stream.of(Model.values()),
        Model::number,
        model -> "Model " + model.number());
    text(parent, Setting.MEMORY, 2);
  }

  /** Says, in each field that is blank, what will be used instead. */
  void setDefaults(RunSettings defaults, String source) {
    offerMonitor(defaults.stored(Setting.MONITOR));
    texts.forEach(
        (setting, text) ->
            text.setMessage(
                defaults.stored(setting).isEmpty()
                    ? HINTS.getOrDefault(setting, "")
                    : defaults.stored(setting) + " (" + source + ")"));
    choices.forEach(
        (setting, choice) -> {
          int selected = choice.combo.getSelectionIndex();
          choice.combo.setItem(
              0,
              choice.titles.getOrDefault(defaults.stored(setting), defaults.stored(setting))
                  + " ("
                  + source
                  + ")");
          choice.combo.select(Math.max(0, selected));
        });
  }

  /** Adds a project's own monitors to those that can be chosen. */
  void offerMonitorsOf(IProject project) {
    try {
      for (IFile source : new ProjectSources(project).monitors()) {
        offerMonitor(ProjectSources.path(source));
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private void offerMonitor(String name) {
    if (!name.isEmpty() && Monitor.withId(name).isEmpty()) {
      choices.get(Setting.MONITOR).offer(name, ProjectMonitor.title(folder.get(), name));
    }
  }

  void show(Function<Setting, String> values) {
    texts.forEach((setting, text) -> text.setText(values.apply(setting)));
    offerMonitor(values.apply(Setting.MONITOR));
    choices.forEach(
        (setting, choice) ->
            choice.combo.select(
                1 + List.copyOf(choice.titles.keySet()).indexOf(values.apply(setting))));
    reels.setItems(values.apply(Setting.REELS).lines().toArray(String[]::new));
  }

  String value(Setting setting) {
    if (setting == Setting.REELS) {
      return String.join("\n", reels.getItems());
    }
    return texts.containsKey(setting)
        ? texts.get(setting).getText().strip()
        : choices.get(setting).value();
  }

  private Text text(Composite parent, Setting setting, int columns) {
    Text text = Forms.text(parent, setting.title() + ":", columns);
    text.addModifyListener(event -> changed.run());
    texts.put(setting, text);
    return text;
  }

  private <T> void choice(
      Composite parent,
      Setting setting,
      Stream<T> items,
      Function<T, String> value,
      Function<T, String> title) {
    Map<String, String> titles = new LinkedHashMap<>();
    items.forEach(item -> titles.put(value.apply(item), title.apply(item)));
    Forms.label(parent, setting.title() + ":");
    var combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(Stream.concat(Stream.of(""), titles.values().stream()).toArray(String[]::new));
    combo.addListener(SWT.Selection, event -> changed.run());
    GridDataFactory.fillDefaults().span(2, 1).hint(120, SWT.DEFAULT).applyTo(combo);
    choices.put(setting, new Choice(combo, titles));
  }

  private void mount(Path folder) {
    MountDialog.ask(reels.getShell(), folder)
        .ifPresent(
            reel -> {
              Stream<String> others =
                  Stream.of(reels.getItems()).filter(line -> !line.startsWith(reel.drive() + " "));
              reels.setItems(
                  Stream.concat(
                          others,
                          Stream.of(
                              RunSettings.reelLine(
                                  reel.drive(), reel.permit(), reel.file().toString())))
                      .sorted()
                      .toArray(String[]::new));
              changed.run();
            });
  }

  private void unmount() {
    reels.remove(reels.getSelectionIndices());
    changed.run();
  }
}
