package org.series200.ui.workbench.sources;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.series200.easycoder.editing.RenamedTag;

/** What names tags outside the sources, and must follow Rename. A project adapts to it. */
public interface TagMentions {
  /** A new value for an attribute of a marker. */
  record Edit(IMarker marker, String attribute, String value) {}

  /** Slow, and asked before the sources change. */
  List<Edit> edits(IProject project, List<RenamedTag> tags);
}
