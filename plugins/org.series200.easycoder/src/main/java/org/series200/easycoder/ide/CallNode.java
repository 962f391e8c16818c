package org.series200.easycoder.ide;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.lsp4j.Location;
import org.eclipse.xtext.ide.editor.hierarchy.ICallHierarchyBuilder;
import org.eclipse.xtext.ide.editor.hierarchy.IHierarchyNode;
import org.series200.easycoder.language.Index;

/** A subroutine or a unit in a call hierarchy. */
public final class CallNode {
  private final ICallHierarchyBuilder builder;
  private final IHierarchyNode node;

  CallNode(ICallHierarchyBuilder builder, IHierarchyNode node) {
    this.builder = builder;
    this.node = node;
  }

  public String name() {
    return node.getElement().getName().getLastSegment();
  }

  /** Where it is, in words. */
  public String detail() {
    return node.getElement().getUserData(CallHierarchy.DETAIL);
  }

  public boolean isUnit() {
    return node.getElement().getUserData(CallHierarchy.UNIT) != null;
  }

  /** Empty for a unit that is not in the project. */
  public Optional<Location> location() {
    return Optional.of(node.getElement())
        .filter(Index.Entry::isPlaced)
        .map(Index.Entry::of)
        .map(Positions::location);
  }

  /** The calls that join it to its parent. */
  public List<Location> calls() {
    return node.getReferences().stream()
        .map(call -> (Location) call.getNavigationElement())
        .toList();
  }

  /** Whether it is also above itself. If so it has no children. */
  public boolean isRecursive() {
    return node.isRecursive();
  }

  /** Its callers or its callees, as its root was asked for. Not for the UI thread. */
  public List<CallNode> children() {
    return builder.buildChildren(node, new NullProgressMonitor()).stream()
        .map(child -> new CallNode(builder, child))
        .toList();
  }
}
