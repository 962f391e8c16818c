package org.series200.easycoder.ide;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.ILanguageServerAccess;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.series200.easycoder.editing.Rename;
import org.series200.easycoder.editing.RenameRefused;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.parsing.Place;

/** Serves {@link Rename}. Xtext's own rename changes the model, where a macro's tags are not. */
public final class Renaming implements IRenameService2 {
  @Override
  public WorkspaceEdit rename(Options options) {
    RenameParams params = options.getRenameParams();
    return read(
        options.getLanguageServerAccess(),
        params.getTextDocument(),
        analysis -> rename(analysis, params.getPosition(), params.getNewName()));
  }

  @Override
  public Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
      PrepareRenameOptions options) {
    PrepareRenameParams params = options.getParams();
    return Either3.forSecond(
        read(
            options.getLanguageServerAccess(),
            params.getTextDocument(),
            analysis -> prepare(analysis, params.getPosition())));
  }

  PrepareRenameResult prepare(Analysis analysis, Position position) throws RenameRefused {
    Place name = Rename.subject(analysis, position.getLine(), Positions.column(analysis, position));
    return new PrepareRenameResult(Positions.range(name), name.text());
  }

  WorkspaceEdit rename(Analysis analysis, Position position, String name) throws RenameRefused {
    return TextEdits.ofFiles(
        analysis,
        Rename.of(analysis, position.getLine(), Positions.column(analysis, position), name));
  }

  private interface Step<T> {
    T take(Analysis analysis) throws RenameRefused;
  }

  /** A language server gives a refusal as the error of its response. */
  private static <T> T read(
      ILanguageServerAccess access, TextDocumentIdentifier document, Step<T> step) {
    return access.doSyncRead(
        document.getUri(),
        context -> {
          try {
            return step.take(Analysis.of(context.getResource()));
          } catch (RenameRefused e) {
            var refusal =
                new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null));
            refusal.initCause(e);
            throw refusal;
          }
        });
  }
}
