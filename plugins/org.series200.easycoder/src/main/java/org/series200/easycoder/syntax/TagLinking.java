package org.series200.easycoder.syntax;

import com.google.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.syntax.easycoder.Definition;
import org.series200.easycoder.syntax.easycoder.Source;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.easycoder.syntax.easycoder.Word;
import org.series200.media.Characters;

/** Links a tag to its definition in the same source. A program has one scope, but SFX renames. */
public final class TagLinking implements ILinkingService {
  private final IResourceScopeCache cache;

  @Inject
  public TagLinking(IResourceScopeCache cache) {
    this.cache = cache;
  }

  private record Index(
      CardFormat format, Map<Statement, String> suffixes, Map<String, Definition> definitions) {
    String key(EObject place, String tag) {
      Statement statement = EcoreUtil2.getContainerOfType(place, Statement.class);
      return format.suffixed(tag, suffixes.getOrDefault(statement, ""));
    }
  }

  @Override
  public List<EObject> getLinkedObjects(EObject reference, EReference feature, INode node) {
    Index index = cache.get(Index.class, reference.eResource(), () -> index(node.getRootNode()));
    Definition definition =
        index.definitions.get(index.key(reference, Characters.fold(node.getText())));
    return definition == null ? List.of() : List.of(definition);
  }

  /** The suffix in force after a statement, given the one in force before it. */
  public static String suffixAfter(Statement statement, String suffix) {
    if (statement.getType() != null || !Directive.SFX.name().equals(statement.getOpCode())) {
      return suffix;
    }
    return !statement.getOperands().isEmpty() && statement.getOperands().get(0) instanceof Word word
        ? word.getText()
        : "";
  }

  private static Index index(INode root) {
    var index = new Index(CardFormat.of(root.getText()), new HashMap<>(), new HashMap<>());
    String suffix = "";
    for (Statement statement :
        ((Source) NodeModelUtils.findActualSemanticObjectFor(root)).getStatements()) {
      index.suffixes.put(statement, suffix);
      for (Definition definition : EcoreUtil2.getAllContentsOfType(statement, Definition.class)) {
        index.definitions.putIfAbsent(index.key(definition, definition.getName()), definition);
      }
      suffix = suffixAfter(statement, suffix);
    }
    return index;
  }
}
