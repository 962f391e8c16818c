package org.series200.ui.editor.project;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collection;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.series200.ui.workbench.NewProject;

/** The example projects, which the build copies into this plug-in. */
public final class Examples {
  private static final String FOLDER = "examples";

  private Examples() {}

  /** Adds whatever is missing of them to the workspace, and returns the source to show first. */
  public static IFile install() throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    Bundle bundle = FrameworkUtil.getBundle(Examples.class);
    Collection<String> names =
        bundle
            .adapt(BundleWiring.class)
            .listResources(
                FOLDER, "*", BundleWiring.LISTRESOURCES_RECURSE | BundleWiring.LISTRESOURCES_LOCAL);
    ICoreRunnable copy =
        monitor -> {
          for (String name : names) {
            IPath path = IPath.fromPortableString(name).removeFirstSegments(1);
            if (!path.hasTrailingSeparator() && path.segmentCount() > 1) {
              copy(bundle.getResource(name), workspace.getRoot().getFile(path));
            }
          }
        };
    workspace.run(copy, null);
    return payroll();
  }

  public static IFile payroll() {
    return ResourcesPlugin.getWorkspace()
        .getRoot()
        .getProject("first-steps")
        .getFile("payroll.ezc");
  }

  private static void copy(URL original, IFile file) throws CoreException {
    if (!file.getProject().exists()) {
      NewProject.create(file.getProject().getName(), null);
    }
    file.getProject().open(null);
    if (!file.exists()) {
      OutputFolder.createFolder(file.getParent());
      try (InputStream in = original.openStream()) {
        file.create(in, false, null);
      } catch (IOException e) {
        throw new CoreException(Status.error("Cannot copy the example " + file.getName(), e));
      }
    }
  }
}
