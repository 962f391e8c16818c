package org.series200.easycoder.syntax;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.syntax.easycoder.Definition;
import org.series200.easycoder.syntax.easycoder.Omitted;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Source;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.easycoder.syntax.easycoder.TagReference;
import org.series200.media.Characters;

/** A source text and its EMF model: one statement for each line. */
public final class ParsedSource {
  private static final Injector INJECTOR =
      new EasycoderStandaloneSetup().createInjectorAndDoEMFRegistration();

  static {
    // Unconfigured, as it is in a bare Eclipse, log4j complains of Xtext's debugging messages.
    if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
      Logger.getLogger("org.eclipse.xtext").setLevel(Level.WARN);
    }
  }

  private final List<String> lines;
  private final int[] lineOffsets;
  private final CardFormat format;
  private final SourceResource resource;
  private final List<Statement> statements;

  public ParsedSource(String text) {
    format = CardFormat.of(text);
    lines = List.of(text.split("\r\n|\r|\n", -1));
    lineOffsets = new int[lines.size()];
    for (int i = 1; i < lineOffsets.length; i++) {
      int end = lineOffsets[i - 1] + lines.get(i - 1).length();
      lineOffsets[i] = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    resource = INJECTOR.getInstance(SourceResource.class);
    resource.setURI(URI.createURI("memory:/source.ezc"));
    // Cross-references are resolved through a resource set.
    new ResourceSetImpl().getResources().add(resource);
    try {
      resource.load(
          new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    statements = ((Source) resource.getParseResult().getRootASTElement()).getStatements();
    if (resource.getParseResult().hasSyntaxErrors() || statements.size() != lines.size()) {
      throw new IllegalStateException(
          "the grammar refused the scanner's tokens: " + resource.getErrors());
    }
  }

  /** A run of columns, counted from 0; {@code end} is just past it. */
  public record Span(int start, int end) {}

  public CardFormat format() {
    return format;
  }

  public List<String> lines() {
    return lines;
  }

  public List<Statement> statements() {
    return statements;
  }

  /** What a tag refers to; a proxy if it is not defined. */
  public Definition definition(TagReference reference) {
    resource.link();
    return reference.getDefinition();
  }

  /** The columns of a part of the statement at an index. */
  public Span span(int index, EObject part) {
    if (!(part instanceof Omitted)) {
      return span(index, NodeModelUtils.findActualNodeFor(part));
    }
    // It has no text, so its place is found from the comma before it.
    List<Operand> operands = statements.get(index).getOperands();
    int position = operands.indexOf(part);
    int column =
        position == 0 ? format.operands() : span(index, operands.get(position - 1)).end() + 1;
    return new Span(column, column);
  }

  /** The columns of one attribute, or of its owner if it is absent. */
  public Span span(int index, EObject owner, EStructuralFeature attribute) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(owner, attribute);
    return nodes.isEmpty() ? span(index, owner) : span(index, nodes.get(0));
  }

  /** The tag as it is written, whether or not it is defined. */
  public static String tag(TagReference reference) {
    return Characters.fold(NodeModelUtils.getTokenText(NodeModelUtils.getNode(reference)));
  }

  private Span span(int index, INode node) {
    int length = lines.get(index).length();
    int start = Math.max(0, Math.min(length, node.getOffset() - lineOffsets[index]));
    return new Span(start, Math.min(length, start + node.getLength()));
  }
}
