package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.series200.ui.workbench.Perspective;

/**
 * Gives each test the workbench in the perspective for debugging, and fails it if anything logs an
 * error.
 */
abstract class WorkbenchCase {
  static final IWorkspaceRoot ROOT = ResourcesPlugin.getWorkspace().getRoot();

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener logListener = (status, plugin) -> logged.add(status);

  private final List<String> unexpectedDialogs = new ArrayList<>();
  private final Runnable watchdog = this::watch;

  private void watch() {
    Ui.display().timerExec(500, watchdog);
    unexpectedDialogs.addAll(Ui.dismissUnexpectedDialogs());
  }

  @BeforeEach
  void waitForFirstUse() {
    Ui.await(
        "the examples",
        () ->
            ROOT.getProject("first-steps").getFile("bin/first-steps.brt").exists()
                && Ui.window().getSize().x > 1200);
    built();
    // This one has nearly every view, and staying in it spares each test a switch.
    Perspective.DEBUGGING.showIn(Ui.page());
    // Another would keep alive the views that it shares.
    Stream.of(Ui.page().getOpenPerspectives())
        .filter(other -> !other.equals(Ui.page().getPerspective()))
        .forEach(other -> Ui.page().closePerspective(other, false, false));
    Platform.addLogListener(logListener);
    watch();
  }

  @AfterEach
  void tidy() throws Exception {
    try {
      Leftovers.remove();
    } finally {
      Platform.removeLogListener(logListener);
      Ui.display().timerExec(-1, watchdog);
    }
    assertEquals(List.of(), unexpectedDialogs);
    assertEquals(
        List.of(), logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
  }

  /** Makes a project with the wizard. */
  static IProject newProject(String name) throws Exception {
    Ui.inDialog(
        "New Easycoder Project",
        () -> openWizard("project", StructuredSelection.EMPTY),
        dialog -> {
          Ui.fill(dialog, "Project name", name);
          Ui.press(dialog, "Finish");
        });
    built();
    return ROOT.getProject(name);
  }

  static int openWizard(String id, IStructuredSelection selection) throws CoreException {
    var wizard =
        PlatformUI.getWorkbench()
            .getNewWizardRegistry()
            .findWizard("org.series200.wizards." + id)
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), selection);
    return new WizardDialog(Ui.window(), wizard).open();
  }

  /** Makes a project, and replaces its program's text in the editor. */
  static ITextEditor newProgram(String text) throws Exception {
    newProject("demo");
    ITextEditor editor = editor();
    document(editor).set(text);
    save(editor);
    return editor;
  }

  static ITextEditor open(String path) throws PartInitException {
    return (ITextEditor) IDE.openEditor(Ui.page(), ROOT.getFile(IPath.fromPortableString(path)));
  }

  static ITextEditor editor() {
    return (ITextEditor) Ui.page().getActiveEditor();
  }

  static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  static StyledText widget(ITextEditor editor) {
    return (StyledText) editor.getAdapter(Control.class);
  }

  static void save(ITextEditor editor) {
    Ui.page().saveEditor(editor, false);
    built();
  }

  static void built() {
    Ui.await(
        "the build",
        () -> {
          Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
          return Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0;
        });
  }

  static List<String> problems(IResource resource) throws CoreException {
    return Stream.of(resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
        .map(
            marker ->
                marker.getAttribute(IMarker.LINE_NUMBER, 0)
                    + ": "
                    + marker.getAttribute(IMarker.MESSAGE, ""))
        .sorted()
        .toList();
  }

  /** The line that holds a text, counted from 0. */
  static int lineOf(ITextEditor editor, String text) throws BadLocationException {
    int offset = document(editor).get().indexOf(text);
    assertTrue(offset >= 0, text);
    return document(editor).getLineOfOffset(offset);
  }

  /** Sends the ruler the mouse events of a double click beside a card. */
  static void toggleBreakpoint(ITextEditor editor, String card) throws BadLocationException {
    int before = DebugPlugin.getDefault().getBreakpointManager().getBreakpoints().length;
    clickRuler(
        editor, card, SWT.MouseDown, SWT.MouseUp, SWT.MouseDown, SWT.MouseDoubleClick, SWT.MouseUp);
    Ui.await(
        "the breakpoint",
        () -> DebugPlugin.getDefault().getBreakpointManager().getBreakpoints().length != before);
  }

  static void clickRuler(ITextEditor editor, String card, int... types)
      throws BadLocationException {
    Ui.page().activate(editor);
    int line = lineOf(editor, card);
    editor.selectAndReveal(document(editor).getLineOffset(line), 0);
    var ruler = (Composite) editor.getAdapter(IVerticalRulerInfo.class).getControl();
    for (int type : types) {
      var event = new Event();
      event.button = 1;
      event.y = widget(editor).getLinePixel(line) + 3;
      ruler.getChildren()[0].notifyListeners(type, event);
    }
  }

  /** The Run or Debug button, for the active editor or selection. */
  static void launch(String mode) throws Exception {
    ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
    List<IDebugTarget> before = List.of(launches.getDebugTargets());
    debugCommand(mode.equals("run") ? "RunLast" : "DebugLast");
    Ui.await("the launch", () -> !before.containsAll(List.of(launches.getDebugTargets())));
  }

  static void inProperties(IProject project, Consumer<Shell> user) throws Exception {
    Ui.inDialog(
        "Properties",
        () ->
            PreferencesUtil.createPropertyDialogOn(
                    Ui.window(), project, "org.series200.properties", null, null)
                .open(),
        user);
  }

  /** Opens it on a launch configuration, or on a type of them. */
  static void inRunDialog(Object configuration, Consumer<Shell> user) throws Exception {
    Ui.inDialog(
        "Run Configurations",
        () ->
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                Ui.window(),
                new StructuredSelection(configuration),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP),
        user);
  }

  static IDebugTarget target() {
    IDebugTarget[] targets = DebugPlugin.getDefault().getLaunchManager().getDebugTargets();
    return targets[targets.length - 1];
  }

  /** The frame selected in the Debug view, which is what Eclipse's commands act on; or a blank. */
  static String frame() throws DebugException {
    return target().isSuspended()
            && DebugUITools.getDebugContext() instanceof IStackFrame frame
            && frame.equals(target().getThreads()[0].getTopStackFrame())
        ? frame.getName()
        : "";
  }

  /** Waits until the machine is paused on a card, and the editor shows it as the current line. */
  static void awaitCard(String unit, String card) {
    Ui.await(unit + " at " + card, () -> frame().startsWith(unit) && currentCard().contains(card));
  }

  static String currentCard() throws BadLocationException {
    ITextEditor editor = editor();
    IAnnotationModel model =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
      Annotation annotation = all.next();
      Position position = model.getPosition(annotation);
      if (IDebugUIConstants.ANNOTATION_TYPE_INSTRUCTION_POINTER_CURRENT.equals(annotation.getType())
          && position != null) {
        return document(editor).get(position.getOffset(), position.getLength());
      }
    }
    return "";
  }

  static void debugCommand(String name) throws Exception {
    Ui.command("org.eclipse.debug.ui.commands." + name);
  }

  static String console() {
    return DebugUITools.getConsole(target().getProcess()) instanceof TextConsole console
        ? console.getDocument().get()
        : "";
  }

  static void awaitConsole(String text) {
    Ui.await("'" + text + "' in the console", () -> console().contains(text));
  }

  static IFile write(IProject project, String path, String text) throws CoreException {
    IFile file = project.getFile(path);
    if (file.getParent() instanceof IFolder folder && !folder.exists()) {
      folder.create(true, true, null);
    }
    file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    built();
    return file;
  }

  /** A launch configuration, whose type and keys are given without the common prefix. */
  static ILaunchConfigurationWorkingCopy draft(
      String type, String name, Map<String, String> attributes) throws CoreException {
    ILaunchConfigurationWorkingCopy draft =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfigurationType("org.series200." + type)
            .newInstance(null, name);
    attributes.forEach((key, value) -> draft.setAttribute("org.series200." + key, value));
    return draft;
  }

  /** Why a launch of the project "demo" with these settings is refused. */
  static String refusal(Map<String, String> settings) throws CoreException {
    ILaunchConfigurationWorkingCopy draft = draft("launch", "refused", settings);
    draft.setAttribute("org.series200.project", "demo");
    return assertThrows(CoreException.class, () -> draft.launch(ILaunchManager.RUN_MODE, null))
        .getMessage();
  }
}
