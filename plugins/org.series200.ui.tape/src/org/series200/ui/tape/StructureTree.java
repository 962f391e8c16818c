package org.series200.ui.tape;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Section;
import org.series200.ui.tape.Outline.Node;

/** The tree of an image's {@link Outline}. */
final class StructureTree implements ITreeContentProvider {
  /** An image with no more records than this opens with its files and interruptions in sight. */
  private static final int SHORT = 100;

  private final Inspection inspection;
  private final Outline outline;
  private final TreeViewer viewer;

  /** Set while the tree and the shared selection are being brought into step. */
  private boolean linking;

  StructureTree(Composite parent, OpenImage image, Outline outline) {
    this.outline = outline;
    inspection = image.inspection();
    viewer = new TreeViewer(parent, SWT.MULTI | SWT.BORDER);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(this);
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(
            node -> outline.label((Node) node), node -> icon((Node) node)));
    viewer.setInput(inspection);
    if (inspection.size() <= SHORT) {
      unfold(TreePath.EMPTY, outline.roots());
    }
    viewer.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof Node node) {
            link(() -> image.select(outline.spot(node)));
          }
        });
    image.onSelection(spot -> link(() -> reveal(spot)));
  }

  /** The units that the selected rows are in, or hold. */
  List<Section> selectedUnits() {
    return unitsOf(node -> node.kind() != Outline.Kind.INTERRUPTION);
  }

  /** The units whose own rows are selected, and not just a record of theirs. */
  List<Section> wholeUnits() {
    return unitsOf(
        node -> node.kind() == Outline.Kind.ENTRY || node.kind() == Outline.Kind.SECTION);
  }

  /** The last record of the selected rows; the image's if none is selected. */
  int lastSelected() {
    return selected().mapToInt(Node::last).max().orElse(inspection.size());
  }

  /** Selects several rows, where the shared selection has room for only one. */
  void select(List<Section> units) {
    TreePath[] paths =
        units.stream()
            .map(unit -> pathTo(new Spot(unit.first(), Spot.SECTION)))
            .toArray(TreePath[]::new);
    link(() -> viewer.setSelection(new TreeSelection(paths), true));
  }

  Tree control() {
    return viewer.getTree();
  }

  private Stream<Node> selected() {
    return Stream.of(viewer.getStructuredSelection().toArray()).map(Node.class::cast);
  }

  private List<Section> unitsOf(Predicate<Node> counts) {
    List<Node> nodes = selected().filter(counts).toList();
    return inspection.unitSections().stream()
        .filter(
            section ->
                nodes.stream()
                    .anyMatch(
                        node -> node.first() <= section.last() && section.first() <= node.last()))
        .toList();
  }

  @Override
  public Object[] getElements(Object input) {
    return outline.roots().toArray();
  }

  @Override
  public Object[] getChildren(Object node) {
    return outline.children((Node) node).toArray();
  }

  @Override
  public @Nullable Object getParent(Object node) {
    return null;
  }

  @Override
  public boolean hasChildren(Object node) {
    return outline.hasChildren((Node) node);
  }

  private void unfold(TreePath parent, List<Node> level) {
    for (Node node : level) {
      if (node.kind() == Outline.Kind.FILE || outline.isInterrupted(node)) {
        TreePath path = parent.createChildPath(node);
        viewer.expandToLevel(path, 1);
        unfold(path, outline.children(node));
      }
    }
  }

  private void reveal(Spot spot) {
    viewer.setSelection(new TreeSelection(pathTo(spot)), true);
  }

  private TreePath pathTo(Spot spot) {
    return new TreePath(outline.pathTo(spot).toArray());
  }

  private @Nullable Image icon(Node node) {
    ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
    if (outline.isDamaged(node)) {
      return images.getImage(ISharedImages.IMG_OBJS_ERROR_TSK);
    }
    return node.kind() == Outline.Kind.INTERRUPTION
        ? images.getImage(ISharedImages.IMG_OBJS_INFO_TSK)
        : null;
  }

  private void link(Runnable action) {
    if (!linking) {
      linking = true;
      try {
        action.run();
      } finally {
        linking = false;
      }
    }
  }
}
