package org.series200.ui.editor.navigation;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.ProjectServices;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.editor.places.Place;
import org.series200.ui.workbench.sources.EditedProjects;
import org.series200.ui.workbench.sources.OpenSource;
import org.series200.ui.workbench.sources.SourceFile;

/** Open Tag or Unit: in the project at hand, or in every Easycoder project if none is. */
public final class OpenSymbol extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    IWorkbenchPage page = window.getActivePage();
    var dialog = new SymbolDialog(window.getShell(), scope(page));
    if (page.getSelection() instanceof ITextSelection selected
        && selected.getText() != null
        && selected.getText().matches("\\w+")) {
      dialog.setInitialPattern(selected.getText(), SymbolDialog.FULL_SELECTION);
    }
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof WorkspaceSymbol symbol) {
      Place.of(symbol.getLocation().getLeft()).show(page, true);
    }
    return null;
  }

  private static Supplier<Stream<ProjectServices>> scope(IWorkbenchPage page) {
    IResource selected =
        page.getSelection() instanceof IStructuredSelection selection
            ? Adapters.adapt(selection.getFirstElement(), IResource.class)
            : null;
    SourceFile edited = OpenSource.of(page.getActiveEditor()).map(OpenSource::file).orElse(null);
    if (selected != null && isEasycoder(selected.getProject())) {
      return () -> Stream.of(EditedProjects.of(selected.getProject()));
    }
    if (edited != null) {
      return () -> Stream.of(edited.project().map(EditedProjects::of).orElseGet(edited::services));
    }
    return () ->
        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .filter(OpenSymbol::isEasycoder)
            .map(EditedProjects::of);
  }

  private static boolean isEasycoder(@Nullable IProject project) {
    try {
      return project != null && project.isOpen() && project.hasNature(ProjectLayout.NATURE);
    } catch (CoreException e) {
      return false;
    }
  }
}
