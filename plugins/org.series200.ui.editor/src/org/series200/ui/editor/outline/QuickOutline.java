package org.series200.ui.editor.outline;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.dialogs.SearchPattern;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.editor.places.Editors;
import org.series200.ui.editor.places.Icons;
import org.series200.ui.workbench.sources.OpenSource;

/** The outline in a pop-up, narrowed by typing. */
public final class QuickOutline extends PopupDialog {
  private static final Point SIZE = new Point(520, 420);

  private final ITextEditor editor;
  private final List<DocumentSymbol> symbols;
  private @Nullable Text filter;

  /** Opens it for the active editor. */
  public static final class Handler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      IEditorPart editor = HandlerUtil.getActiveEditor(event);
      OpenSource.of(editor)
          .flatMap(source -> source.ask(SourceServices::outline))
          .ifPresent(symbols -> new QuickOutline((ITextEditor) editor, symbols).open());
      return null;
    }
  }

  private QuickOutline(ITextEditor editor, List<DocumentSymbol> symbols) {
    super(editor.getSite().getShell(), SWT.RESIZE, true, false, false, false, false, null, "");
    this.editor = editor;
    this.symbols = symbols;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Quick Outline");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    var pattern = new Text(area, SWT.NONE);
    filter = pattern;
    pattern.setMessage("Type the start of a name");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(pattern);
    GridDataFactory.fillDefaults().applyTo(new Label(area, SWT.SEPARATOR | SWT.HORIZONTAL));
    var tree = new TreeViewer(area, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getTree());
    tree.setUseHashlookup(true);
    tree.setContentProvider(OutlineRow.CONTENT);
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels(new Icons(area))));

    pattern.addModifyListener(event -> narrow(tree, pattern.getText()));
    pattern.addListener(SWT.DefaultSelection, event -> go(tree));
    pattern.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            event.doit = false;
            step(tree, event.keyCode == SWT.ARROW_DOWN ? 1 : -1);
          }
        });
    tree.getTree().addListener(SWT.DefaultSelection, event -> go(tree));
    tree.getTree()
        .addListener(
            SWT.MouseUp,
            event -> {
              TreeItem item = tree.getTree().getItem(new Point(event.x, event.y));
              // To the left of a row's icon is the arrow that folds it.
              if (event.button == 1 && item != null && event.x >= item.getImageBounds(0).x) {
                go(tree);
              }
            });
    narrow(tree, "");
    return area;
  }

  /** With no pattern, the row at the caret is selected; otherwise the best match. */
  private void narrow(TreeViewer tree, String typed) {
    var pattern =
        new SearchPattern(SearchPattern.RULE_PREFIX_MATCH | SearchPattern.RULE_PATTERN_MATCH);
    pattern.setPattern(typed.strip());
    Predicate<DocumentSymbol> wanted =
        symbol -> typed.isBlank() || pattern.matches(symbol.getName());
    List<OutlineRow> rows = OutlineRow.of(symbols, wanted);
    List<OutlineRow> found = OutlineRow.all(rows).filter(row -> wanted.test(row.symbol())).toList();
    boolean few = found.size() <= OutlineRow.MOST_UNFOLDED;
    tree.setAutoExpandLevel(few ? AbstractTreeViewer.ALL_LEVELS : 1);
    tree.setInput(rows);
    int caret = OpenSource.of(editor).orElseThrow().position(Editors.caret(editor)).getLine();
    Stream<OutlineRow> best =
        typed.isBlank()
            ? found.stream()
                .filter(row -> few && row.symbol().getRange().getStart().getLine() <= caret)
                .reduce((earlier, later) -> later)
                .stream()
            : found.stream().filter(row -> row.symbol().getName().equalsIgnoreCase(typed.strip()));
    Stream.concat(best, found.stream())
        .findFirst()
        .ifPresent(row -> tree.setSelection(new StructuredSelection(row), true));
    setInfoText(found.isEmpty() ? "Nothing matches" : "? = any character, * = any string");
  }

  private static void step(TreeViewer tree, int by) {
    List<OutlineRow> rows =
        OutlineRow.all(((List<?>) tree.getInput()).stream().map(OutlineRow.class::cast).toList())
            .toList();
    if (tree.getStructuredSelection().getFirstElement() instanceof OutlineRow row) {
      int next = Math.floorMod(rows.indexOf(row) + by, rows.size());
      tree.setSelection(new StructuredSelection(rows.get(next)), true);
    }
  }

  private void go(TreeViewer tree) {
    if (tree.getStructuredSelection().getFirstElement() instanceof OutlineRow row) {
      close();
      row.reveal(editor);
    }
  }

  @Override
  protected Control getFocusControl() {
    return Objects.requireNonNull(filter);
  }

  @Override
  protected Point getDefaultSize() {
    return new Point(SIZE.x, SIZE.y);
  }

  @Override
  protected Point getDefaultLocation(Point size) {
    Control text = editor.getAdapter(Control.class);
    return text.toDisplay((text.getSize().x - size.x) / 2, (text.getSize().y - size.y) / 2);
  }

  private static final class Labels extends LabelProvider implements IStyledLabelProvider {
    private final Icons icons;

    Labels(Icons icons) {
      this.icons = icons;
    }

    @Override
    public StyledString getStyledText(Object row) {
      DocumentSymbol symbol = ((OutlineRow) row).symbol();
      String detail = Objects.requireNonNullElse(symbol.getDetail(), "");
      return new StyledString(symbol.getName())
          .append(detail.isEmpty() ? "" : " - " + detail, StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object row) {
      return icons.of(((OutlineRow) row).symbol().getKind());
    }
  }
}
