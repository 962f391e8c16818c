package org.series200.ui.editor.rename;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.Document;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.core.refactoring.participants.ResourceChangeChecker;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.editing.RenameRefused;
import org.series200.easycoder.ide.SourceServices;
import org.series200.media.host.HostText;
import org.series200.ui.workbench.sources.Positions;
import org.series200.ui.workbench.sources.SourceFile;
import org.series200.ui.workbench.sources.TagMentions;

/** The language's rename, as one change of all the files that it reaches. */
final class TagRenaming extends Refactoring {
  private final SourceFile file;
  private final SourceServices analysis;
  private final Position position;
  private String oldName = "";
  private @Nullable String refusal;
  private volatile String newName = "";
  private List<Change> changes = List.of();

  /** Slow. */
  TagRenaming(SourceFile file, SourceServices analysis, Position position) {
    this.file = file;
    this.analysis = analysis;
    this.position = position;
    if (file.isBuiltIn()) {
      refusal = file.shortName() + " is built in, and cannot be changed.";
      return;
    }
    try {
      oldName = analysis.prepareRename(position).getPlaceholder();
    } catch (RenameRefused e) {
      refusal = sentence(e);
    }
  }

  /** Why no name would do. */
  Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  String oldName() {
    return oldName;
  }

  String newName() {
    return newName;
  }

  void setNewName(String name) {
    newName = name;
  }

  /** Slow. */
  Optional<String> objectionTo(String name) {
    try {
      edits(name);
      return Optional.empty();
    } catch (RenameRefused e) {
      return Optional.of(sentence(e));
    }
  }

  @Override
  public String getName() {
    return "Rename " + oldName;
  }

  @Override
  public RefactoringStatus checkInitialConditions(IProgressMonitor progress) {
    return new RefactoringStatus();
  }

  @Override
  public RefactoringStatus checkFinalConditions(IProgressMonitor progress) throws CoreException {
    var status = new RefactoringStatus();
    List<Change> made = new ArrayList<>();
    List<IFile> resources = new ArrayList<>();
    try {
      for (var edits : new TreeMap<>(edits(newName)).entrySet()) {
        var changed = new SourceFile(edits.getKey());
        TextChange change = change(changed, edits.getValue());
        if (change == null) {
          status.addFatalError(
              changed.name()
                  + " has changed, or Eclipse reads it in another encoding than the assembler does.");
        } else {
          made.add(change);
          changed.resource().ifPresent(resources::add);
        }
      }
      mentions().ifPresent(made::add);
    } catch (RenameRefused e) {
      status.addFatalError(sentence(e));
    }
    if (status.isOK()) {
      status.merge(
          ResourceChangeChecker.checkFilesToBeChanged(resources.toArray(IFile[]::new), progress));
    }
    changes = made;
    return status;
  }

  @Override
  public Change createChange(IProgressMonitor progress) {
    return new WholeChange(getName() + " to " + newName, changes.toArray(Change[]::new));
  }

  private Map<String, List<TextEdit>> edits(String name) throws RenameRefused {
    return file.analyse(analysis.text()).rename(position, name).getChanges();
  }

  /** Empty unless a breakpoint names one of the tags. */
  private Optional<Change> mentions() throws RenameRefused {
    IProject project = file.project().orElse(null);
    TagMentions mentions = Adapters.adapt(project, TagMentions.class);
    if (project == null || mentions == null) {
      return Optional.empty();
    }
    List<TagMentions.Edit> edits =
        mentions.edits(project, file.analyse(analysis.text()).renamedTags(position, newName));
    return edits.isEmpty() ? Optional.empty() : Optional.of(new MentionsChange(edits));
  }

  /** Null unless the text that would be changed is the one that the edits were made for. */
  private @Nullable TextChange change(SourceFile changed, List<TextEdit> edits)
      throws CoreException {
    TextChange change =
        changed
            .resource()
            .<TextChange>map(resource -> new TextFileChange(changed.name(), resource))
            .or(() -> changed.document().map(open -> new DocumentChange(changed.name(), open)))
            .orElse(null);
    if (change == null) {
      return null;
    }
    String text = change.getCurrentContent(new NullProgressMonitor());
    String analysed = changed.equals(file) ? analysis.text() : changed.text().orElse("");
    if (!HostText.trim(text).equals(HostText.trim(analysed))) {
      return null;
    }
    change.setTextType("ezc");
    change.setEdit(Positions.edit(new Document(text), edits));
    return change;
  }

  private static String sentence(RenameRefused refused) {
    String reason = String.valueOf(refused.getMessage());
    return reason.endsWith(".") ? reason : reason + ".";
  }
}
