package org.series200.ui.editor.navigation;

import java.util.Objects;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.workbench.sources.OpenSource;

/** Shows the listing of the source being edited, at the card that the caret is on. */
public final class ListingView extends ViewPart {
  private final ISelectionListener caret = (part, selection) -> follow();
  private @Nullable StyledText text;
  private @Nullable SourceServices wanted;
  private @Nullable SourceServices shown;

  @Override
  public void createPartControl(Composite parent) {
    var widget = new StyledText(parent, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    widget.setFont(JFaceResources.getTextFont());
    widget.setData("org.eclipse.e4.ui.css.CssClassName", "series200");
    text = widget;
    OpenSource.follow(widget, (source, analysis) -> follow());
    getSite().getPage().addPostSelectionListener(caret);
    follow();
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(text).setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePostSelectionListener(caret);
    super.dispose();
  }

  private void follow() {
    StyledText widget = text;
    IEditorPart editor = getSite().getPage().getActiveEditor();
    SourceServices analysis = OpenSource.of(editor).flatMap(OpenSource::ready).orElse(null);
    if (widget == null || widget.isDisposed()) {
      return;
    }
    if (OpenSource.of(editor).isEmpty()) {
      shown = null;
      wanted = null;
      widget.setText("Open an Easycoder source to see its listing.");
    }
    if (analysis == null) {
      return;
    }
    Assembly assembly = analysis.assembly().orElse(null);
    if (assembly == null) {
      shown = null;
      wanted = null;
      widget.setText("A routine is listed in the programs that call it.");
    } else if (analysis != shown) {
      layOut(widget, analysis, assembly);
    } else if (((ITextEditor) editor).getSelectionProvider().getSelection()
        instanceof ITextSelection selection) {
      int line =
          Math.min(
              assembly.listing().textLineOf(selection.getStartLine() + 1),
              widget.getLineCount() - 1);
      widget.setSelectionRange(widget.getOffsetAtLine(line), widget.getLine(line).length());
      widget.setTopIndex(
          Math.max(0, line - widget.getClientArea().height / widget.getLineHeight() / 2));
    }
  }

  /** A long listing takes too long to lay out on the UI thread. */
  private void layOut(StyledText widget, SourceServices analysis, Assembly assembly) {
    if (analysis == wanted) {
      return;
    }
    wanted = analysis;
    Display display = widget.getDisplay();
    Job.createSystem(
            "Listing",
            (ICoreRunnable)
                monitor -> {
                  String pages = assembly.listing().text().replace("\f", "");
                  if (!display.isDisposed()) {
                    display.asyncExec(
                        () -> {
                          if (analysis == wanted && !widget.isDisposed()) {
                            shown = analysis;
                            widget.setText(pages);
                            follow();
                          }
                        });
                  }
                })
        .schedule();
  }
}
