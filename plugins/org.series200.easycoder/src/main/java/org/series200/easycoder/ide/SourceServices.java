package org.series200.easycoder.ide;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.hierarchy.ICallHierarchyBuilder;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.editing.CardEdits;
import org.series200.easycoder.editing.Rename;
import org.series200.easycoder.editing.RenameRefused;
import org.series200.easycoder.editing.RenamedTag;
import org.series200.easycoder.fixes.Corrections;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.language.LineOffsets;
import org.series200.easycoder.language.SourceResource;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.program.NamedFields;

/**
 * Asks the bound services about one text of one file, as a language server would, for an editor
 * that has none. It decides nothing, and never changes. Methods that are called slow may assemble.
 */
public final class SourceServices {
  private static final CancelIndicator NEVER = CancelIndicator.NullImpl;

  private final SourceResource resource;
  private final Analysis analysis;
  private final Document document;
  private final TextDocumentIdentifier identifier;
  private final Supplier<List<DocumentSymbol>> outline;

  SourceServices(SourceResource resource) {
    this.resource = resource;
    analysis = resource.analysis();
    document = new Document(0, analysis.text(), false);
    identifier = new TextDocumentIdentifier(resource.getURI().toString());
    outline =
        Suppliers.memoize(
            () -> service(HierarchicalDocumentSymbolService.class).getSymbols(resource, NEVER));
  }

  private static <T> T service(Class<T> type) {
    return EasycoderIdeSetup.INJECTOR.get().getInstance(type);
  }

  /** Whether issues of a code can have fixes at all. */
  public static boolean mayFix(String code) {
    return QuickFixes.problem(code).filter(Corrections::mayFix).isPresent();
  }

  public String text() {
    return analysis.text();
  }

  public CardFormat format() {
    return analysis.format();
  }

  /** Empty for a routine. */
  public Optional<Assembly> assembly() {
    return analysis.assembly();
  }

  /** For a routine, the faults that its callers meet in it. */
  public List<Diagnostic> issues() {
    return service(IResourceValidator.class).validate(resource, CheckMode.ALL, NEVER).stream()
        .map(
            issue ->
                new Diagnostic(
                    Positions.range(
                        issue.getLineNumber() - 1, issue.getColumn() - 1, issue.getColumnEnd() - 1),
                    issue.getMessage(),
                    issue.getSeverity() == Severity.ERROR
                        ? DiagnosticSeverity.Error
                        : DiagnosticSeverity.Warning,
                    "easycoder",
                    issue.getCode()))
        .toList();
  }

  /** Its contents are plain text, laid out in columns. */
  public Optional<Hover> hover(Position position) {
    return Optional.of(
            service(IHoverService.class)
                .hover(document, resource, new HoverParams(identifier, position), NEVER))
        .filter(hover -> hover.getRange() != null);
  }

  /** The caret goes to the end of an item's edit, or to the {@code $0} of a snippet. */
  public List<CompletionItem> completions(Position position) {
    return service(ContentAssistService.class)
        .createCompletionList(document, resource, new CompletionParams(identifier, position), NEVER)
        .getItems();
  }

  /** Several, if a routine's copies differ. */
  public List<Location> definitions(Position position) {
    return List.copyOf(
        service(DocumentSymbolService.class)
            .getDefinitions(resource, offset(position), null, NEVER));
  }

  /** The extent of the tag, or of the name of a routine or unit. */
  public Optional<Range> nameAt(Position position) {
    return Navigation.nameAt(analysis, position);
  }

  /** The names that the source map has for the tag there: in a routine, one for each copy. */
  public List<String> tagsAt(Position position) {
    return analysis.assemblies().stream()
        .flatMap(
            assembly ->
                assembly
                    .program()
                    .occurrencesAt(
                        analysis.file(), position.getLine(), Positions.column(analysis, position))
                    .stream())
        .map(occurrence -> occurrence.symbol().name())
        .distinct()
        .toList();
  }

  /** The tag or the whole operand there, as a debugger knows it: in a routine, for each copy. */
  public List<String> fieldsAt(Position position) {
    return fields(position.getLine(), named -> named.at(Positions.column(analysis, position)));
  }

  /** The same for a whole card: an instruction's operands, or another statement's tag. */
  public List<String> fieldsOn(int line) {
    return fields(line, NamedFields::ofCard);
  }

  /** A routine that no program calls is taken as it is written. */
  private List<String> fields(int line, Function<NamedFields, Stream<String>> chosen) {
    return (analysis.assemblies().isEmpty()
            ? analysis.whole().stream()
            : analysis.assemblies().stream().map(Assembly::program))
        .flatMap(program -> chosen.apply(new NamedFields(program, analysis.file(), line)))
        .distinct()
        .toList();
  }

  public List<DocumentHighlight> occurrences(Position position) {
    return List.copyOf(
        service(IDocumentHighlightService.class)
            .getDocumentHighlights(
                document, resource, new DocumentHighlightParams(identifier, position), NEVER));
  }

  /** The first call takes a fraction of the time that the analysis did. */
  public List<DocumentSymbol> outline() {
    return outline.get();
  }

  public List<FoldingRange> folds() {
    var lines = new LineOffsets(analysis.text());
    return service(IFoldingRangeProvider.class).getFoldingRanges(resource, NEVER).stream()
        .map(
            range ->
                new FoldingRange(
                    lines.line(range.getOffset()),
                    lines.line(range.getOffset() + range.getLength())))
        .toList();
  }

  /** Lines count from 0, and both are included. */
  public List<TextEdit> toggleRemarks(int firstLine, int lastLine) {
    return TextEdits.ofLines(
        analysis.text(), CardEdits.toggleRemarks(analysis.source(), firstLine, lastLine));
  }

  public List<TextEdit> renumbering() {
    return TextEdits.ofLines(analysis.text(), CardEdits.renumber(analysis.source()));
  }

  /** Slow. */
  public List<TextEdit> formatting() {
    return List.copyOf(
        service(FormattingService.class)
            .format(
                document,
                resource,
                new DocumentFormattingParams(identifier, new FormattingOptions()),
                NEVER));
  }

  /** Slow. */
  public List<CodeAction> fixes(Diagnostic issue) {
    var options = new ICodeActionService2.Options();
    options.setDocument(document);
    options.setResource(resource);
    options.setCancelIndicator(NEVER);
    options.setCodeActionParams(
        new CodeActionParams(identifier, issue.getRange(), new CodeActionContext(List.of(issue))));
    return service(ICodeActionService2.class).getCodeActions(options).stream()
        .map(Either::getRight)
        .toList();
  }

  /** Slow. Throughout the project, with the definition. */
  public List<Location> references(Position position) {
    return service(Navigation.class).references(analysis, position, true);
  }

  /** Slow. */
  public PrepareRenameResult prepareRename(Position position) throws RenameRefused {
    return service(Renaming.class).prepare(analysis, position);
  }

  /** Slow. */
  public WorkspaceEdit rename(Position position, String newName) throws RenameRefused {
    return service(Renaming.class).rename(analysis, position, newName);
  }

  /** Slow. What that rename makes of the programs' tags. */
  public List<RenamedTag> renamedTags(Position position, String newName) throws RenameRefused {
    return Rename.tags(analysis, position.getLine(), Positions.column(analysis, position), newName);
  }

  /** Slow. The root is the subroutine or unit that is named there, or that the card is part of. */
  public Optional<CallNode> callers(Position position) {
    return hierarchy(position, ICallHierarchyBuilder.CallHierarchyType.CALLER);
  }

  /** Slow. */
  public Optional<CallNode> callees(Position position) {
    return hierarchy(position, ICallHierarchyBuilder.CallHierarchyType.CALLEE);
  }

  private Optional<CallNode> hierarchy(
      Position position, ICallHierarchyBuilder.CallHierarchyType type) {
    CallHierarchy builder = service(CallHierarchy.class);
    builder.setResource(resource);
    builder.setHierarchyType(type);
    return builder
        .buildRoots(CallHierarchy.rootAt(resource, position), new NullProgressMonitor())
        .stream()
        .findFirst()
        .map(root -> new CallNode(builder, root));
  }

  private int offset(Position position) {
    int length = analysis.place(position.getLine(), new Span(0, 0)).written().length();
    return new LineOffsets(analysis.text()).start(position.getLine())
        + Math.min(position.getCharacter(), length);
  }
}
