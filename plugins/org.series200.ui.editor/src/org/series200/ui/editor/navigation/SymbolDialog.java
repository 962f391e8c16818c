package org.series200.ui.editor.navigation;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.FilteredItemsSelectionDialog;
import org.eclipse.ui.dialogs.SearchPattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.series200.easycoder.ide.ProjectServices;
import org.series200.ui.editor.places.Icons;
import org.series200.ui.workbench.sources.SourceFile;

/** Chooses a tag, unit or routine by the start of its name, or by a pattern. */
final class SymbolDialog extends FilteredItemsSelectionDialog {
  private final Supplier<Stream<ProjectServices>> projects;
  private @Nullable List<WorkspaceSymbol> symbols;

  SymbolDialog(Shell parent, Supplier<Stream<ProjectServices>> projects) {
    super(parent);
    this.projects = projects;
    setTitle("Open Tag or Unit");
    setMessage("&Name of a tag, unit or routine (? = any character, * = any string):");
    setHelpAvailable(false);
    setInitialPattern("");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var icons = new Icons(parent);
    setListLabelProvider(new Labels(icons));
    setDetailsLabelProvider(
        LabelProvider.createTextProvider(
            item -> item instanceof WorkspaceSymbol symbol ? where(symbol) : ""));
    return super.createDialogArea(parent);
  }

  @Override
  protected @Nullable Control createExtendedContentArea(Composite parent) {
    return null;
  }

  @Override
  protected IDialogSettings getDialogSettings() {
    return DialogSettings.getOrCreateSection(
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(SymbolDialog.class))
            .getDialogSettings(),
        "openSymbol");
  }

  @Override
  protected IStatus validateItem(Object item) {
    return Status.OK_STATUS;
  }

  @Override
  protected ItemsFilter createFilter() {
    return new ByName();
  }

  @Override
  protected Comparator<WorkspaceSymbol> getItemsComparator() {
    return Comparator.comparing(WorkspaceSymbol::getName)
        .thenComparing(symbol -> symbol.getLocation().getLeft().getUri());
  }

  /** The dialog calls this from a job. */
  @Override
  protected synchronized void fillContentProvider(
      AbstractContentProvider content, ItemsFilter filter, IProgressMonitor progress) {
    if (symbols == null) {
      symbols = projects.get().flatMap(project -> project.symbols("").stream()).toList();
    }
    symbols.forEach(symbol -> content.add(symbol, filter));
  }

  @Override
  public String getElementName(Object item) {
    return ((WorkspaceSymbol) item).getName();
  }

  private static String where(WorkspaceSymbol symbol) {
    Location location = symbol.getLocation().getLeft();
    var file = new SourceFile(location.getUri());
    return file.project()
            .filter(project -> !file.isBuiltIn())
            .map(project -> project.getName() + "/")
            .orElse("")
        + file.name()
        + ":"
        + (location.getRange().getStart().getLine() + 1);
  }

  private final class ByName extends ItemsFilter {
    ByName() {
      super(new SearchPattern(SearchPattern.RULE_PREFIX_MATCH | SearchPattern.RULE_PATTERN_MATCH));
    }

    /** The dialog lists nothing for an empty pattern. */
    @Override
    public String getPattern() {
      return super.getPattern().isEmpty() ? "*" : super.getPattern();
    }

    @Override
    public boolean matchItem(Object item) {
      return super.getPattern().isEmpty() || matches(getElementName(item));
    }

    @Override
    public boolean isConsistentItem(Object item) {
      return true;
    }
  }

  private static final class Labels extends LabelProvider implements IStyledLabelProvider {
    private final Icons icons;

    Labels(Icons icons) {
      this.icons = icons;
    }

    @Override
    public StyledString getStyledText(Object item) {
      if (!(item instanceof WorkspaceSymbol symbol)) {
        return new StyledString();
      }
      String file = new SourceFile(symbol.getLocation().getLeft().getUri()).name();
      return new StyledString(symbol.getName())
          .append(
              Stream.of(symbol.getContainerName(), file)
                  .filter(part -> part != null && !part.isEmpty())
                  .distinct()
                  .collect(Collectors.joining(" - ", " - ", "")),
              StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getText(Object item) {
      return getStyledText(item).getString();
    }

    @Override
    public @Nullable Image getImage(Object item) {
      return item instanceof WorkspaceSymbol symbol ? icons.of(symbol.getKind()) : null;
    }
  }
}
