package org.series200.easycoder.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.TAG_REFERENCE__DEFINITION;

import com.google.inject.Injector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.StringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.syntax.easycoder.Address;
import org.series200.easycoder.syntax.easycoder.Source;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.easycoder.syntax.easycoder.TagReference;

/** The services as Xtext itself reaches them, on a resource that is loaded in EMF's way. */
class RuntimeServicesTest {
  private static final Injector INJECTOR =
      new EasycoderIdeSetup().createInjectorAndDoEMFRegistration();
  private static final String TEXT =
      """
      00005         PROG  T
      00010  LOOP   B     LOOPA
      00020         SFX   A
      00030  LOOP   MCW   LOOP,WORK#5
      00040         B     WORK
      00050         END
      """;

  private static XtextResource load(String text) throws IOException {
    var resource =
        (XtextResource)
            INJECTOR
                .getInstance(XtextResourceSet.class)
                .createResource(URI.createURI("file:///t.ezc"));
    resource.load(new StringInputStream(text), Map.of());
    return resource;
  }

  private static TagReference reference(Statement statement) {
    return (TagReference) ((Address) statement.getOperands().get(0)).getTerms().get(0).getValue();
  }

  @Test
  void tagsLinkToTheirDefinitionsUnderTheSuffixInForce() throws IOException {
    List<Statement> statements = ((Source) load(TEXT).getContents().get(0)).getStatements();
    assertSame(statements.get(3).getLocation(), reference(statements.get(1)).getDefinition());
    assertSame(statements.get(3).getLocation(), reference(statements.get(3)).getDefinition());
    assertSame(
        statements.get(3).getOperands().get(1), reference(statements.get(4)).getDefinition());
  }

  @Test
  void xtextsOwnLinkingThroughOurScopesAgrees() throws IOException {
    ILinkingService linking = INJECTOR.getInstance(ILinkingService.class);
    List<TagReference> references =
        EcoreUtil2.getAllContentsOfType(load(TEXT).getContents().get(0), TagReference.class);
    assertEquals(3, references.size());
    for (TagReference reference : references) {
      assertEquals(
          List.of(reference.getDefinition()),
          linking.getLinkedObjects(
              reference,
              TAG_REFERENCE__DEFINITION,
              NodeModelUtils.findNodesForFeature(reference, TAG_REFERENCE__DEFINITION).get(0)));
    }
  }

  @Test
  void updatedResourceIsValidatedWithCodesAndOffsets() throws IOException {
    XtextResource resource = load(TEXT);
    IResourceValidator validator = resource.getResourceServiceProvider().getResourceValidator();
    assertEquals(List.of(), validator.validate(resource, CheckMode.ALL, CancelIndicator.NullImpl));
    resource.update(TEXT.indexOf("LOOPA") + 4, 1, "B");
    Issue issue = validator.validate(resource, CheckMode.ALL, CancelIndicator.NullImpl).get(0);
    assertEquals(
        List.of("UNDEFINED_TAG", TEXT.indexOf("LOOPA"), 5),
        List.of(issue.getCode(), issue.getOffset(), issue.getLength()));
  }

  @Test
  void indexHasWhatASourceDefinesAndWhatItCalls() throws IOException {
    XtextResource resource = load(TEXT.replace("00050", "00045L        SORT\n00050"));
    IResourceDescription description =
        resource
            .getResourceServiceProvider()
            .getResourceDescriptionManager()
            .getResourceDescription(resource);
    List<String> names = new ArrayList<>();
    description.getExportedObjects().forEach(exported -> names.add(exported.getName().toString()));
    assertEquals(List.of("T:01", "T.LOOP", "T.LOOPA", "T.WORKA"), names);
    assertEquals(List.of(QualifiedName.create("sort")), description.getImportedNames());
  }

  @Test
  void coloursAreGivenByOffset() throws IOException {
    List<String> runs = new ArrayList<>();
    INJECTOR
        .getInstance(ISemanticHighlightingCalculator.class)
        .provideHighlightingFor(
            load(TEXT),
            (offset, length, styles) ->
                runs.add(TEXT.substring(offset, offset + length) + " " + styles[0]),
            CancelIndicator.NullImpl);
    assertEquals(List.of("00010 comment", "LOOP function", "B keyword"), runs.subList(3, 6));
  }
}
