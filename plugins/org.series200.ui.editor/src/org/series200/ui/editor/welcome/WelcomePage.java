package org.series200.ui.editor.welcome;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.series200.ui.editor.places.Icons;
import org.series200.ui.editor.project.Examples;
import org.series200.ui.workbench.NewProject;
import org.series200.ui.workbench.Perspective;
import org.series200.ui.workbench.forms.Forms;

/** Four ways to begin. It is an editor, so that an Eclipse's own welcome page is left alone. */
public final class WelcomePage extends EditorPart {
  private static final int WIDTH = 720;

  private @Nullable Composite ways;

  private interface Way {
    void take() throws CoreException;
  }

  /** Without the time of the build. */
  static String version() {
    Version version = FrameworkUtil.getBundle(WelcomePage.class).getVersion();
    return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    var scrolled = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite page = Forms.grid(scrolled, 1);
    var column = new Composite(page, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(18, 10).applyTo(column);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.CENTER)
        .grab(true, true)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(column);
    var icons = new Icons(column);
    heading(column, icons);
    way(
        column,
        icons.named("card"),
        "Open the &Payroll",
        "A program in three segments that reads cards and prints a report. Press Run, or Debug to follow it through its loader.",
        this::openPayroll);
    way(
        column,
        icons.named("tutorial"),
        "Follow the &Tutorial",
        "Write a program of your own, run it, and step through it forwards and backwards.",
        () -> getSite().getPage().showView("org.series200.views.tutorial"));
    way(
        column,
        icons.named("room"),
        "Enter the &Machine Room",
        "Stand at the control panel, mount a reel, and bootstrap a cold machine by hand.",
        () -> Perspective.MACHINE_ROOM.showIn(getSite().getPage()));
    way(
        column,
        icons.named("reel"),
        "Open a Tape or &Deck...",
        "See the units, records and damage of an image from anywhere on your computer.",
        this::openImage);
    Forms.show(text(column, 2), "Help > Easycoder Welcome brings this page back.");
    scrolled.setContent(page);
    scrolled.setExpandHorizontal(true);
    scrolled.setExpandVertical(true);
    scrolled.addListener(
        SWT.Resize,
        event ->
            scrolled.setMinHeight(page.computeSize(scrolled.getClientArea().width, SWT.DEFAULT).y));
    ways = column;
  }

  private static void heading(Composite column, Icons icons) {
    var picture = new Label(column, SWT.NONE);
    picture.setImage(icons.named("machine"));
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(picture);
    Composite words = Forms.grid(column, 1);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(words);
    Label title = text(words, 1);
    title.setFont(
        new LocalResourceManager(JFaceResources.getResources(), title)
            .create(JFaceResources.getHeaderFontDescriptor().setStyle(SWT.BOLD).setHeight(20)));
    Forms.show(title, "Easycoder Workbench");
    Forms.show(
        text(words, 1),
        "Write, run and debug programs for the Honeywell Series 200.\nVersion " + version());
  }

  /** The class gives it more contrast in the dark theme. */
  private static Label text(Composite parent, int columns) {
    Label label = Forms.message(parent, columns);
    label.setData("org.eclipse.e4.ui.css.CssClassName", "series200");
    return label;
  }

  private static void way(Composite column, Image icon, String title, String description, Way way) {
    Button button =
        Forms.button(
            column,
            title,
            () -> {
              try {
                way.take();
              } catch (CoreException e) {
                StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
              }
            });
    button.setImage(icon);
    GridDataFactory.fillDefaults().hint(220, 44).applyTo(button);
    Label label = text(column, 1);
    ((GridData) label.getLayoutData()).verticalAlignment = SWT.CENTER;
    Forms.show(label, description);
  }

  /** The examples are copied only if it is missing, as it is in someone's own Eclipse. */
  private void openPayroll() throws CoreException {
    NewProject.open(Examples.payroll().exists() ? Examples.payroll() : Examples.install());
  }

  private void openImage() throws PartInitException {
    var dialog = new FileDialog(getSite().getShell(), SWT.OPEN);
    dialog.setText("Open a Tape or Deck");
    dialog.setFilterPath(ResourcesPlugin.getWorkspace().getRoot().getLocation().toOSString());
    String chosen = dialog.open();
    if (chosen != null) {
      IDE.openEditor(getSite().getPage(), Path.of(chosen).toUri(), "org.series200.inspector", true);
    }
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(ways).setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // There is nothing to save.
  }

  @Override
  public void doSaveAs() {
    // There is nothing to save.
  }
}
