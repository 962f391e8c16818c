package org.series200.ui.debug.commands;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IAdapterFactory;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.trace.LogMessage;
import org.series200.easycoder.editing.RenamedTag;
import org.series200.easycoder.program.Symbol;
import org.series200.ui.debug.breakpoints.CardBreakpoint;
import org.series200.ui.debug.breakpoints.EventBreakpoint;
import org.series200.ui.debug.breakpoints.MachineBreakpoint;
import org.series200.ui.workbench.sources.SourceFile;
import org.series200.ui.workbench.sources.TagMentions;

/** Takes a tag's new name into the conditions, messages and watchpoints that name it. */
public final class BreakpointMentions implements IAdapterFactory, TagMentions {
  @Override
  public <T> T getAdapter(Object project, Class<T> type) {
    return type.cast(this);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {TagMentions.class};
  }

  @Override
  public List<Edit> edits(IProject project, List<RenamedTag> tags) {
    return MachineBreakpoint.all().flatMap(breakpoint -> edits(breakpoint, project, tags)).toList();
  }

  private static Stream<Edit> edits(
      MachineBreakpoint breakpoint, IProject project, List<RenamedTag> tags) {
    if (breakpoint instanceof CardBreakpoint card && card.file().getProject().equals(project)) {
      String file = SourceFile.of(card.file()).name();
      List<RenamedTag> seen = tags.stream().filter(tag -> tag.isSeenFrom(file)).toList();
      return Stream.concat(
          edit(card, CardBreakpoint.CONDITION, seen.stream(), Fields::renamed),
          edit(
              card,
              CardBreakpoint.MESSAGE,
              seen.stream(),
              (text, names) -> new LogMessage(text).renamed(names)));
    }
    if (breakpoint instanceof EventBreakpoint event && event.isWatchpoint()) {
      List<String> named = Fields.tagsIn(event.subject());
      return edit(
          event,
          EventBreakpoint.SUBJECT,
          tags.stream().filter(tag -> named.contains(tag.from()) && isGivenUp(tag.from(), tags)),
          Fields::renamed);
    }
    return Stream.empty();
  }

  /** A watchpoint applies to every launch, so it keeps a name that some program keeps. */
  private static boolean isGivenUp(String name, List<RenamedTag> tags) {
    return WorkspaceTags.programs().stream()
            .filter(each -> each.program().symbol(name).flatMap(Symbol::definition).isPresent())
            .count()
        <= tags.stream().filter(tag -> tag.from().equals(name)).count();
  }

  private static Stream<Edit> edit(
      MachineBreakpoint breakpoint,
      String attribute,
      Stream<RenamedTag> tags,
      BiFunction<String, Map<String, String>, String> renaming) {
    String old = breakpoint.getMarker().getAttribute(attribute, "");
    Map<String, String> names =
        tags.collect(Collectors.toMap(RenamedTag::from, RenamedTag::to, (first, other) -> first));
    return Stream.of(renaming.apply(old, names))
        .filter(text -> !text.equals(old))
        .map(text -> new Edit(breakpoint.getMarker(), attribute, text));
  }
}
