package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.ide.undo.MoveResourcesOperation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.prefs.Preferences;

class MovedLaunchesTest extends InspectorCase {
  @Test
  void everyKindOfLaunchFollowsItsProjectAndStillRuns(@TempDir Path elsewhere) throws Exception {
    IProject project = newProject("demo");
    write(project, "cards.txt", "CARD\n");
    ILaunchConfiguration program = launchOfTheEditor();
    ILaunchConfiguration image =
        draft("launch", "image", Map.of("project", "demo", "image", "bin/demo.brt")).doSave();
    var shared =
        draft(
            "scope",
            "shared",
            Map.of(
                "scope.1.kind", "card-to-tape",
                "scope.1.input", "demo/cards.txt",
                "scope.1.output", "demo/cards.tap"));
    shared.setContainer(project);
    shared.doSave();
    ILaunchConfiguration punch =
        draft(
                "brtPunch",
                "punch",
                Map.of(
                    "brtPunch.tape.1", "demo/bin/demo.brt",
                    "brtPunch.units", "DEMO",
                    "brtPunch.deck", "demo/deck.pcd"))
            .doSave();
    Composite page = inspect(project.getFile("bin/demo.brt"));
    IEditorPart inspector = Ui.page().getActiveEditor();

    move("demo", "renamed");
    IProject renamed = ROOT.getProject("renamed");
    Ui.awaitEquals(List.of("renamed.brt", "renamed.map"), () -> tapesAndMaps(renamed));
    assertEquals(List.of(), problems(renamed));
    assertEquals(List.of(renamed.getFile("demo.ezc")), List.of(program.getMappedResources()));
    assertEquals(List.of("renamed", "bin/renamed.brt"), values(image, "project", "image"));
    Ui.await(
        "the inspector of the new tape",
        () -> inspector.getTitle().equals("renamed.brt") && isLaidOut(page));
    for (ILaunchConfiguration each : List.of(program, image, named("shared"), punch)) {
      run(each);
    }
    Ui.await(
        "the outputs",
        () -> renamed.getFile("cards.tap").exists() && renamed.getFile("deck.pcd").exists());

    IProjectDescription description = renamed.getDescription();
    description.setLocation(IPath.fromPath(elsewhere.resolve("moved")));
    afterNextBuild(() -> renamed.move(description, true, null));
    run(punch);
    assertTrue(values(punch, "brtPunch.deck").get(0).endsWith("/moved/deck.pcd"));
  }

  @Test
  void filesAreFollowedThroughMovesAndUndoButAnOutputIsLeftToBeKept() throws Exception {
    IProject project = newProject("demo");
    ILaunchConfiguration program = launchOfTheEditor();
    write(project, "monitor.ezc", project.getFile("bin/mod1/TAPE3C.ezc").readString());
    write(project, "data/cards.txt", "CARD\n");
    write(project, "data/punched.txt", "KEEP\n");
    Composite page = inspect(store("data/reel.tap", List.of(record("ONE"))));
    IEditorPart inspector = Ui.page().getActiveEditor();
    Preferences settings = settings("demo");
    settings.put("monitor", "monitor.ezc");
    settings.put("cards", "data/cards.txt");
    settings.put("punch", "data/punched.txt");
    settings.put("reels", "1 protect data/reel.tap");
    settings.flush();

    move("demo/monitor.ezc", "demo/own.ezc");
    move("demo/data/punched.txt", "demo/data/kept.txt");
    MoveResourcesOperation folder = move("demo/data", "demo/input");
    assertEquals(
        List.of("own.ezc", "input/cards.txt", "input/punched.txt", "1 protect input/reel.tap"),
        stored("demo"));
    Ui.awaitEquals(List.of(), () -> problems(project));
    Ui.awaitEquals(
        project.getFile("input/reel.tap"), () -> ResourceUtil.getFile(inspector.getEditorInput()));
    Ui.await("the inspector", () -> isLaidOut(page));

    afterNextBuild(() -> folder.undo(null, null));
    move("demo", "renamed");
    assertEquals(
        List.of("own.ezc", "data/cards.txt", "data/punched.txt", "1 protect data/reel.tap"),
        stored("renamed"));
    run(program);
    assertEquals("KEEP\n", ROOT.getProject("renamed").getFile("data/kept.txt").readString());

    newProject("other");
    move("renamed/demo.ezc", "other/moved.ezc");
    assertEquals(List.of("other"), values(program, "project"));
    run(program);
    awaitConsole("THIS IS DEMO.");
  }

  private static ILaunchConfiguration launchOfTheEditor() throws Exception {
    open("demo/demo.ezc");
    launch("run");
    Ui.await("the end of the run", target()::isTerminated);
    return target().getLaunch().getLaunchConfiguration();
  }

  /** As the Project Explorer does it. */
  private static MoveResourcesOperation move(String from, String to) throws Exception {
    var operation =
        new MoveResourcesOperation(ROOT.findMember(from), IPath.ROOT.append(to), "Move");
    afterNextBuild(() -> operation.execute(null, null));
    return operation;
  }

  /** A build that gives way to another job is in no queue for a moment, so that is no sign. */
  private static void afterNextBuild(Action change) throws Exception {
    built();
    var ended = new AtomicBoolean();
    IResourceChangeListener listener = event -> ended.set(true);
    ROOT.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_BUILD);
    try {
      change.run();
      Ui.await("the build", ended::get);
    } finally {
      ROOT.getWorkspace().removeResourceChangeListener(listener);
    }
    built();
  }

  private static void run(ILaunchConfiguration configuration) throws CoreException {
    ILaunch launch = configuration.launch("run", null, true);
    Ui.await("the end of " + configuration.getName(), launch::isTerminated);
  }

  private static ILaunchConfiguration named(String name) throws CoreException {
    return Stream.of(DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations())
        .filter(configuration -> configuration.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> values(ILaunchConfiguration configuration, String... keys)
      throws CoreException {
    List<String> values = new ArrayList<>();
    for (String key : keys) {
      values.add(configuration.getAttribute("org.series200." + key, ""));
    }
    return values;
  }

  private static Preferences settings(String project) {
    return new ProjectScope(ROOT.getProject(project)).getNode("org.series200");
  }

  private static List<String> stored(String project) {
    return Stream.of("monitor", "cards", "punch", "reels")
        .map(key -> settings(project).get(key, ""))
        .toList();
  }

  private static List<String> tapesAndMaps(IProject project) throws CoreException {
    return Stream.of(project.getFolder("bin").members())
        .map(IResource::getName)
        .filter(name -> name.matches(".*\\.(brt|map)"))
        .toList();
  }
}
