package org.series200.ui.debug.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Field;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.debug.breakpoints.WrittenFields;
import org.series200.ui.workbench.PlainHover;
import org.series200.ui.workbench.sources.OpenSource;

/** While the machine is paused, shows the field that a tag in the editor names. */
public final class FieldHover implements ITextHover, ITextHoverExtension {
  /** This is the UI thread. If the analysis is not ready, it is waited for afterwards. */
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    var source = new OpenSource(viewer.getDocument());
    SourceServices analysis = source.ready().orElse(null);
    return analysis == null
        ? new Region(offset, 0)
        : WrittenFields.rangeAt(analysis, source.position(offset)).map(source::region).orElse(null);
  }

  /** Deprecated in favour of a richer form, which plain text does not need. */
  @Deprecated
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, @Nullable IRegion region) {
    MachineTarget target =
        ActiveMachine.INSTANCE.target().filter(MachineTarget::isSuspended).orElse(null);
    if (target == null || region == null) {
      return null;
    }
    var source = new OpenSource(viewer.getDocument());
    String shown =
        source
            .ask(analysis -> WrittenFields.at(analysis, source.position(region.getOffset())))
            .orElse(List.of())
            .stream()
            .flatMap(tag -> describe(target, tag).stream())
            .collect(Collectors.joining("\n"));
    return shown.isEmpty() ? null : shown;
  }

  /** Empty for a tag whose segment is not in memory. */
  private static Optional<String> describe(MachineTarget target, String tag) {
    try {
      Field field = target.snapshots().now().fields().field(tag);
      return Optional.of(
          "%s = %s\nlocations %s-%s"
              .formatted(tag, field.summary(), field.leftmost(), field.rightmost()));
    } catch (ExpressionException e) {
      return Optional.empty();
    }
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return PlainHover::new;
  }
}
