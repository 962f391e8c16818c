package org.series200.ui.debug.views;

import java.util.stream.Stream;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.series200.ui.debug.model.CurrentProfile;

/** One perspective for editing and debugging, so that nothing moves when a program stops. */
public final class EasycoderPerspective implements IPerspectiveFactory {
  private static final String VIEWS = "org.series200.views.";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    folder(
        layout,
        "right",
        IPageLayout.RIGHT,
        0.62f,
        editor,
        VIEWS + "communicationArea",
        IDebugUIConstants.ID_VARIABLE_VIEW,
        VIEWS + "disassembly");
    IFolderLayout middle =
        folder(
            layout,
            "middleRight",
            IPageLayout.BOTTOM,
            0.34f,
            "right",
            VIEWS + "memory",
            VIEWS + "controlPanel",
            IDebugUIConstants.ID_REGISTER_VIEW);
    middle.addPlaceholder(VIEWS + "tutorial");
    middle.addPlaceholder(CurrentProfile.VIEW);
    layout.addShowViewShortcut(CurrentProfile.VIEW);
    folder(
        layout,
        "bottomRight",
        IPageLayout.BOTTOM,
        0.53f,
        "middleRight",
        VIEWS + "loaderCalls",
        VIEWS + "halts",
        IDebugUIConstants.ID_EXPRESSION_VIEW,
        VIEWS + "recentPast");
    IFolderLayout bottom =
        folder(
            layout,
            "bottom",
            IPageLayout.BOTTOM,
            0.69f,
            editor,
            IConsoleConstants.ID_CONSOLE_VIEW,
            IPageLayout.ID_PROBLEM_VIEW,
            IDebugUIConstants.ID_BREAKPOINT_VIEW,
            VIEWS + "listing");
    bottom.addPlaceholder("org.eclipse.search.ui.views.SearchView");
    bottom.addPlaceholder(VIEWS + "callHierarchy");
    bottom.addPlaceholder(VIEWS + "coverage");
    layout.addShowViewShortcut(VIEWS + "coverage");
    folder(layout, "bottomLeft", IPageLayout.LEFT, 0.3f, "bottom", IDebugUIConstants.ID_DEBUG_VIEW);
    folder(
        layout,
        "left",
        IPageLayout.LEFT,
        0.22f,
        editor,
        IPageLayout.ID_PROJECT_EXPLORER,
        IPageLayout.ID_OUTLINE);

    Stream.of(
            IDebugUIConstants.LAUNCH_ACTION_SET,
            IDebugUIConstants.DEBUG_ACTION_SET,
            "org.eclipse.debug.ui.profileActionSet",
            "org.eclipse.debug.ui.breakpointActionSet")
        .forEach(layout::addActionSet);
    Stream.of("project", "program", "examples")
        .forEach(wizard -> layout.addNewWizardShortcut("org.series200.wizards." + wizard));
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
  }

  private static IFolderLayout folder(
      IPageLayout layout, String id, int side, float ratio, String beside, String... views) {
    IFolderLayout folder = layout.createFolder(id, side, ratio, beside);
    for (String view : views) {
      folder.addView(view);
      layout.addShowViewShortcut(view);
    }
    return folder;
  }
}
