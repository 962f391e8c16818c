package org.series200.ui.debug.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IConsoleConstants;
import org.series200.ui.debug.model.CurrentProfile;
import org.series200.ui.workbench.Perspective;

/** The layouts for editing, for debugging, and for standing at the machine. */
public final class Perspectives {
  private static final String VIEWS = "org.series200.views.";
  private static final String PRINTER = VIEWS + "printer";
  private static final String ROOM = VIEWS + "machineRoom";
  private static final String PANEL = VIEWS + "controlPanel";
  private static final String MEMORY = VIEWS + "memory";
  private static final String LISTING = VIEWS + "listing";
  private static final String TUTORIAL = VIEWS + "tutorial";
  private static final String CONSOLE = IConsoleConstants.ID_CONSOLE_VIEW;
  private static final String DEBUG = IDebugUIConstants.ID_DEBUG_VIEW;
  private static final String BREAKPOINTS = IDebugUIConstants.ID_BREAKPOINT_VIEW;
  private static final List<String> FILES =
      List.of(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_OUTLINE);
  private static final List<String> VALUES =
      List.of(
          IDebugUIConstants.ID_VARIABLE_VIEW,
          IDebugUIConstants.ID_REGISTER_VIEW,
          IDebugUIConstants.ID_EXPRESSION_VIEW);

  /** These have many columns, and need the widest place. */
  private static final List<String> TABLES =
      ours("communicationArea", "loaderCalls", "halts", "disassembly", "recentPast");

  /** These open when something is asked for. */
  private static final List<String> RESULTS =
      List.of(
          "org.eclipse.search.ui.views.SearchView",
          VIEWS + "callHierarchy",
          CurrentProfile.VIEW,
          VIEWS + "coverage");

  /** From this width on, a window has room for a further column of views. */
  private static final int WIDE = 1600;

  private Perspectives() {}

  /** The files, a large editor, and what assembling and running say. */
  public static final class Editing implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
      String editor = layout.getEditorArea();
      new Stack(layout, "left", IPageLayout.LEFT, 0.2f, editor)
          .show(IPageLayout.ID_PROJECT_EXPLORER);
      new Stack(layout, "outline", IPageLayout.BOTTOM, 0.55f, "left").show(IPageLayout.ID_OUTLINE);
      new Stack(layout, "bottom", IPageLayout.BOTTOM, 0.66f, editor)
          .show(CONSOLE, IPageLayout.ID_PROBLEM_VIEW, LISTING, PRINTER)
          .reserve(RESULTS)
          .reserve(TABLES)
          .reserve(List.of(MEMORY, PANEL, ROOM, BREAKPOINTS));
      IPlaceholderFolderLayout right =
          layout.createPlaceholderFolder("right", IPageLayout.RIGHT, 0.62f, editor);
      Stream.concat(Stream.of(TUTORIAL, DEBUG), VALUES.stream()).forEach(right::addPlaceholder);
      addMenus(layout);
    }
  }

  /** The source beside the frames and fields, over the console and the machine's tables. */
  public static final class Debugging implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
      String editor = layout.getEditorArea();
      boolean wide = isWide();
      var tables = new Stack(layout, "tables", IPageLayout.BOTTOM, wide ? 0.66f : 0.58f, editor);
      tables.show(TABLES).reserve(RESULTS).reserve(List.of(ROOM));
      new Stack(layout, "console", IPageLayout.LEFT, wide ? 0.42f : 0.32f, "tables")
          .show(CONSOLE, PRINTER, IPageLayout.ID_PROBLEM_VIEW)
          .reserve(List.of(LISTING));
      var frames = new Stack(layout, "frames", IPageLayout.RIGHT, wide ? 0.58f : 0.54f, editor);
      frames.show(DEBUG, BREAKPOINTS);
      var values = new Stack(layout, "values", IPageLayout.BOTTOM, wide ? 0.26f : 0.4f, "frames");
      values.show(VALUES).reserve(List.of(TUTORIAL, PANEL));
      if (wide) {
        new Stack(layout, "memory", IPageLayout.BOTTOM, 0.42f, "values").show(MEMORY);
        new Stack(layout, "left", IPageLayout.LEFT, 0.24f, editor).show(FILES);
      } else {
        tables.show(MEMORY);
        frames.show(IPageLayout.ID_PROJECT_EXPLORER);
        values.reserve(List.of(IPageLayout.ID_OUTLINE));
      }
      addMenus(layout);
    }
  }

  /** The drawn machine, with its paper and the files for its devices beside it, and no editor. */
  public static final class MachineRoom implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
      String editor = layout.getEditorArea();
      layout.setEditorAreaVisible(false);
      new Stack(layout, "paper", IPageLayout.RIGHT, 0.64f, editor)
          .show(PRINTER)
          .reserve(
              List.of(TUTORIAL, MEMORY, LISTING, PANEL, BREAKPOINTS, IPageLayout.ID_PROBLEM_VIEW))
          .reserve(TABLES)
          .reserve(VALUES)
          .reserve(RESULTS);
      // Not with a view that comes forward by itself: the files must be there to drag.
      new Stack(layout, "files", IPageLayout.BOTTOM, 0.42f, "paper")
          .show(IPageLayout.ID_PROJECT_EXPLORER)
          .reserve(List.of(IPageLayout.ID_OUTLINE));
      new Stack(layout, "frames", IPageLayout.BOTTOM, 0.56f, "files").show(DEBUG, CONSOLE);
      new Stack(layout, "room", IPageLayout.TOP, 0.6f, editor).show(ROOM);
      addMenus(layout);
    }
  }

  private static boolean isWide() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    return window != null && window.getShell().getSize().x >= WIDE;
  }

  private static List<String> ours(String... names) {
    return Stream.of(names).map(name -> VIEWS + name).toList();
  }

  private static void addMenus(IPageLayout layout) {
    Stream.of(
            IDebugUIConstants.LAUNCH_ACTION_SET,
            IDebugUIConstants.DEBUG_ACTION_SET,
            "org.eclipse.debug.ui.profileActionSet",
            "org.eclipse.debug.ui.breakpointActionSet",
            "org.series200.navigation")
        .forEach(layout::addActionSet);
    Stream.of("project", "program", "examples")
        .forEach(wizard -> layout.addNewWizardShortcut("org.series200.wizards." + wizard));
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    Stream.of(Perspective.values()).map(Perspective::id).forEach(layout::addPerspectiveShortcut);
  }

  /** Views that share a place. Each is also offered under Show View. */
  private static final class Stack {
    private final IPageLayout layout;
    private final IFolderLayout folder;

    Stack(IPageLayout layout, String id, int side, float ratio, String beside) {
      this.layout = layout;
      folder = layout.createFolder(id, side, ratio, beside);
    }

    Stack show(String... views) {
      return show(List.of(views));
    }

    Stack show(List<String> views) {
      views.forEach(folder::addView);
      views.forEach(layout::addShowViewShortcut);
      return this;
    }

    /** They come here when they are opened. */
    Stack reserve(List<String> views) {
      views.forEach(folder::addPlaceholder);
      views.forEach(layout::addShowViewShortcut);
      return this;
    }
  }
}
