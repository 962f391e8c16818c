package org.series200.easycoder.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.eclipse.xtext.util.Modules2;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Xtext's language server finds the same services through their bindings. */
class LanguageServerTest {
  private static final String TEXT =
      "00010         PROG  T\n00020  LOOP   B     LOOP\n00030  DONE   NOP\n00040         END   LOOP\n";
  private static final Position USE = new Position(1, 21);

  private LanguageServerImpl server;
  private TextDocumentIdentifier document;

  @BeforeEach
  void start(@TempDir Path folder) throws Exception {
    var registry = new ResourceServiceProviderRegistryImpl();
    Injector language = new EasycoderIdeSetup().createInjectorAndDoEMFRegistration();
    registry
        .getExtensionToFactoryMap()
        .put("ezc", language.getInstance(IResourceServiceProvider.class));
    server =
        Guice.createInjector(
                Modules2.mixin(
                    new ServerModule(),
                    binder ->
                        binder.bind(IResourceServiceProvider.Registry.class).toInstance(registry)))
            .getInstance(LanguageServerImpl.class);
    server.connect(
        (LanguageClient)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {LanguageClient.class},
                (proxy, method, arguments) -> null));
    document =
        new TextDocumentIdentifier(
            Files.writeString(folder.resolve("t.ezc"), TEXT).toUri().toString());
    var parameters = new InitializeParams();
    parameters.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "t")));
    var workspace = new WorkspaceClientCapabilities();
    workspace.setWorkspaceFolders(true);
    parameters.setCapabilities(new ClientCapabilities(workspace, null, null));
    server.initialize(parameters).get();
    server.initialized(new InitializedParams());
    server.didOpen(
        new DidOpenTextDocumentParams(
            new TextDocumentItem(document.getUri(), "easycoder", 1, TEXT)));
  }

  @AfterEach
  void stop() {
    server.getRequestManager().shutdown();
  }

  @Test
  void hoverDefinitionAndCompletionAreOurs() throws Exception {
    assertTrue(
        server
            .hover(new HoverParams(document, USE))
            .get()
            .getContents()
            .getRight()
            .getValue()
            .startsWith("LOOP = 0"));
    assertEquals(
        new Position(1, 7),
        server
            .definition(new DefinitionParams(document, USE))
            .get()
            .getLeft()
            .get(0)
            .getRange()
            .getStart());
    assertEquals(
        "LOOP",
        server
            .completion(new CompletionParams(document, USE))
            .get()
            .getRight()
            .getItems()
            .get(0)
            .getLabel());
    assertEquals(
        2,
        server
            .references(new ReferenceParams(document, USE, new ReferenceContext(false)))
            .get()
            .size());
  }

  @Test
  void renameIsMadeOrRefusedWithItsReason() throws Exception {
    WorkspaceEdit edit = server.rename(new RenameParams(document, USE, "BACK")).get();
    assertEquals(
        TEXT.replace("LOOP", "BACK"),
        Folder.edited(TEXT, edit.getChanges().values().iterator().next()));
    CompletableFuture<WorkspaceEdit> refused =
        server.rename(new RenameParams(document, USE, "DONE"));
    assertTrue(
        assertThrows(ExecutionException.class, refused::get)
            .getMessage()
            .contains("already has a tag DONE"));
  }
}
