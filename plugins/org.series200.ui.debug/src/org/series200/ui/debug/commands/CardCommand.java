package org.series200.ui.debug.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IExpressionManager;
import org.eclipse.debug.core.model.IWatchExpression;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.fields.CardFields;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.trace.LogMessage;
import org.series200.ui.debug.breakpoints.BreakpointToggle;
import org.series200.ui.debug.breakpoints.CardBreakpoint;
import org.series200.ui.debug.breakpoints.SourceEditors;
import org.series200.ui.debug.model.ActiveMachine;
import org.series200.ui.debug.model.ChangeQuestion;
import org.series200.ui.debug.model.MachineTarget;
import org.series200.ui.debug.model.RunToLine;
import org.series200.ui.debug.views.MemoryView;

/** What the editor's and the ruler's menus offer for a card, in their order. */
enum CardCommand {
  TOGGLE("Toggle Brea&kpoint", "org.eclipse.debug.ui.commands.ToggleBreakpoint"),
  DISABLE("&Disable Breakpoint", "org.series200.disableBreakpoint"),
  PROPERTIES("Breakpoint Propert&ies...", "org.series200.breakpointCondition"),
  LOG("Lo&g a Message...", "org.series200.logMessage"),
  RUN_TO_LINE("Run to &Line", "org.eclipse.debug.ui.commands.RunToLine"),
  WATCH("Watc&h", "org.series200.watch"),
  SHOW_IN_MEMORY("Show in &Memory", "org.series200.showInMemory"),
  WHO_CHANGED(ChangeQuestion.ANY.label(), ChangeQuestion.ANY.id()),
  WHO_CHANGED_MARKS(ChangeQuestion.MARKS.label(), ChangeQuestion.MARKS.id());

  private final String label;
  private final String id;

  CardCommand(String label, String id) {
    this.label = label;
    this.id = id;
  }

  /** That of the command that does the same at the caret, and may have a key. */
  String id() {
    return id;
  }

  String label(ChosenCard card) {
    return this == DISABLE && isDisabled(card.breakpoints()) ? "&Enable Breakpoint" : label;
  }

  /** Why it cannot be done, as far as can be told at once. */
  Optional<String> obstacle(ChosenCard card) {
    Optional<MachineTarget> machine = ActiveMachine.INSTANCE.target();
    boolean noBreakpoint = card.breakpoints().isEmpty();
    boolean noInstruction = card.instructionLine().isEmpty();
    return Optional.ofNullable(
        switch (this) {
          case TOGGLE, PROPERTIES, LOG ->
              noBreakpoint && noInstruction ? SourceEditors.NO_INSTRUCTION : null;
          case DISABLE -> noBreakpoint ? "This card has no breakpoint" : null;
          case RUN_TO_LINE ->
              ChangeQuestion.pausedMachine().isEmpty()
                  ? ChangeQuestion.NOT_PAUSED
                  : noInstruction ? SourceEditors.NO_INSTRUCTION : null;
          case WATCH -> null;
          case WHO_CHANGED, WHO_CHANGED_MARKS ->
              ChangeQuestion.pausedMachine().isEmpty() ? ChangeQuestion.NOT_PAUSED : null;
          case SHOW_IN_MEMORY ->
              machine.isEmpty() ? "Run or debug a program to see its memory" : null;
        });
  }

  /** Does it, or says in the status line why not. */
  void run(ChosenCard card) throws CoreException {
    Optional<String> obstacle = obstacle(card);
    card.say(obstacle.orElse(""));
    if (obstacle.isPresent()) {
      return;
    }
    switch (this) {
      case TOGGLE -> new BreakpointToggle().toggleLineBreakpoints(card.editor(), card.selection());
      case DISABLE -> switchOver(card.breakpoints());
      case PROPERTIES -> properties(card, "");
      case LOG -> log(card);
      case RUN_TO_LINE -> new RunToLine().runToLine(card.editor(), card.selection(), machine());
      case WATCH -> watch(card);
      case SHOW_IN_MEMORY -> withField(card, field -> MemoryView.show(page(card), field));
      case WHO_CHANGED -> ask(ChangeQuestion.ANY, card);
      case WHO_CHANGED_MARKS -> ask(ChangeQuestion.MARKS, card);
    }
  }

  private static boolean isDisabled(List<CardBreakpoint> breakpoints) {
    return !breakpoints.isEmpty() && breakpoints.stream().noneMatch(CardBreakpoint::isOn);
  }

  private static void switchOver(List<CardBreakpoint> breakpoints) throws CoreException {
    boolean enabled = isDisabled(breakpoints);
    for (CardBreakpoint breakpoint : breakpoints) {
      breakpoint.setEnabled(enabled);
    }
  }

  private static void log(ChosenCard card) throws CoreException {
    Optional<List<String>> fields = card.isExecutable() ? card.fields() : Optional.of(List.of());
    if (fields.isPresent()) {
      properties(card, LogMessage.showing(fields.get()).text());
    }
  }

  private static void properties(ChosenCard card, String suggested) throws CoreException {
    CardBreakpoint old = card.breakpoints().stream().findFirst().orElse(null);
    new BreakpointDialogs(card.editor().getSite().getShell())
        .card(
            card.file(),
            old == null ? card.instructionLine().orElseThrow() : old.line(),
            old,
            suggested);
  }

  private static void watch(ChosenCard card) throws CoreException {
    List<String> fields =
        card.pointedAt()
            .flatMap(chosen -> chosen.isEmpty() ? card.fields() : Optional.of(chosen))
            .orElse(null);
    if (fields == null) {
      return;
    }
    if (fields.isEmpty()) {
      card.say("This card names no field to watch");
      return;
    }
    page(card).showView(IDebugUIConstants.ID_EXPRESSION_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
    IExpressionManager manager = DebugPlugin.getDefault().getExpressionManager();
    for (String field : fields) {
      if (Stream.of(manager.getExpressions())
          .noneMatch(old -> field.equals(old.getExpressionText()))) {
        IWatchExpression expression = manager.newWatchExpression(field);
        manager.addExpression(expression);
        ActiveMachine.INSTANCE
            .target()
            .filter(MachineTarget::isSuspended)
            .ifPresent(expression::setExpressionContext);
      }
    }
  }

  private static void ask(ChangeQuestion question, ChosenCard card) {
    // An answer takes the caret away from what was asked about, and asking again still means that.
    Optional<Subject> again =
        ChangeQuestion.answeredAt(card.line() + 1).filter(subject -> card.isAtStart());
    if (again.isPresent()) {
      question.ask(again, card.editor());
      return;
    }
    Fields fields = ChangeQuestion.fieldsIn(machine(), card.file());
    withField(
        card,
        field ->
            question.ask(
                card.isAtTag() ? Subject.taggedIn(field, fields) : Subject.named(field, fields),
                card.editor()));
  }

  /** Finds an expression for the field that is pointed at, or else for what the card has loaded. */
  private static void withField(ChosenCard card, Consumer<String> user) {
    List<String> pointedAt = card.pointedAt().orElse(null);
    if (pointedAt == null) {
      return;
    }
    CardFields memory = machine().cardFields();
    memory
        .likeliest(pointedAt)
        .or(() -> machine().loadedBy(card.file(), card.line() + 1))
        // RESV, DA and EQU load nothing, but their tags name a place.
        .or(() -> card.isExecutable() ? Optional.empty() : card.fields().flatMap(memory::likeliest))
        .ifPresentOrElse(user, () -> card.say("Nothing from this card is in memory"));
  }

  private static MachineTarget machine() {
    return ActiveMachine.INSTANCE.target().orElseThrow();
  }

  private static IWorkbenchPage page(ChosenCard card) {
    return card.editor().getSite().getPage();
  }
}
