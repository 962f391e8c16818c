package org.series200.easycoder.ide;

import com.google.inject.Injector;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.util.CancelIndicator;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.language.Project;
import org.series200.easycoder.language.ProjectFiles;
import org.series200.easycoder.language.SourceResource;

/**
 * An editor's way in to the language, for one project or one lone file. It is thread-safe, and
 * keeps what has not changed. Every method may assemble, so none is for a UI thread.
 */
public final class ProjectServices {
  private final Project project;

  public ProjectServices(ProjectFiles files) {
    project =
        new Project(
            files, () -> EasycoderIdeSetup.INJECTOR.get().getInstance(SourceResource.class));
  }

  /** Analyses a text as the content of a file. */
  public SourceServices analyse(String file, String text) {
    return new SourceServices(project.resource(file, text));
  }

  /** Every program, as far as it can be assembled. */
  public List<Assembly> assemblies() {
    return project.programs(project.assembler(Map.of())).stream()
        .flatMap(program -> program.analysis().assembly().stream())
        .toList();
  }

  /** The project's units, tags and routines whose names hold a text. */
  public List<WorkspaceSymbol> symbols(String query) {
    Injector injector = EasycoderIdeSetup.INJECTOR.get();
    IResourceDescription.Manager index = injector.getInstance(IResourceDescription.Manager.class);
    DocumentSymbolService symbols = injector.getInstance(DocumentSymbolService.class);
    return project.resources().stream()
        .<WorkspaceSymbol>flatMap(
            resource ->
                symbols
                    .getSymbols(
                        index.getResourceDescription(resource),
                        query,
                        null,
                        CancelIndicator.NullImpl)
                    .stream())
        .toList();
  }
}
