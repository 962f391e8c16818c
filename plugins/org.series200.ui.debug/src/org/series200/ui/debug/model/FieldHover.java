package org.series200.ui.debug.model;

import java.util.OptionalInt;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Frame;
import org.series200.debugger.Snapshot;
import org.series200.debugger.views.CardHover;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.debug.breakpoints.WrittenFields;
import org.series200.ui.workbench.PlainHover;
import org.series200.ui.workbench.sources.OpenSource;

/**
 * While the machine is paused, shows the field that an operand or a tag in the editor stands for.
 */
public final class FieldHover implements ITextHover, ITextHoverExtension {
  /** This is the UI thread. If the analysis is not ready, it is waited for afterwards. */
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    var source = new OpenSource(viewer.getDocument());
    SourceServices analysis = source.ready().orElse(null);
    if (analysis == null) {
      return new Region(offset, 0);
    }
    Position position = source.position(offset);
    boolean isOperand =
        ActiveMachine.INSTANCE.frame().isPresent() && operandAt(analysis, position).isPresent();
    return WrittenFields.rangeAt(analysis, position)
        .map(source::region)
        .orElse(isOperand ? new Region(offset, 1) : null);
  }

  /** Deprecated in favour of a richer form, which plain text does not need. */
  @Deprecated
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, @Nullable IRegion region) {
    ShownFrame selected = ActiveMachine.INSTANCE.frame().orElse(null);
    if (selected == null || region == null) {
      return null;
    }
    var source = new OpenSource(viewer.getDocument());
    Position position = source.position(region.getOffset());
    LaunchFiles files = selected.target().files();
    Snapshot now = selected.target().snapshots().now();
    Frame frame = selected instanceof MachineFrame own ? own.frame() : now.frames().get(0);
    return source
        .file()
        .resource()
        .flatMap(files::name)
        .map(name -> new CardHover(now, frame, name))
        .flatMap(
            hover ->
                source.ask(
                    analysis ->
                        hover.at(
                            files.sources(),
                            analysis.text(),
                            position.getLine() + 1,
                            operandAt(analysis, position),
                            WrittenFields.at(analysis, position))))
        .flatMap(text -> text)
        .orElse(null);
  }

  private static OptionalInt operandAt(SourceServices analysis, Position position) {
    String card = analysis.text().lines().skip(position.getLine()).findFirst().orElse("");
    return CardScanner.isExecutable(card, analysis.format())
        ? CardScanner.operandAt(card, analysis.format(), position.getCharacter())
        : OptionalInt.empty();
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return PlainHover::new;
  }
}
