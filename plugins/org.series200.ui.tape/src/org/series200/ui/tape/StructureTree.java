package org.series200.ui.tape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.RecordPart;
import org.series200.media.brt.Section;

/**
 * The tree of sections, records and control strings. Long runs are grouped, so that it is quick.
 */
final class StructureTree implements ITreeContentProvider {
  private static final int GROUP = 100;

  private enum Kind {
    SECTIONS,
    SECTION,
    RECORDS,
    RECORD,
    PART
  }

  /** It covers some records, both ends included; a part is of one record. */
  private record Node(Kind kind, int first, int last, String label, @Nullable RecordPart part) {
    boolean holds(Spot spot) {
      return first <= spot.record()
          && spot.record() <= last
          && (part == null || (part.start() <= spot.offset() && spot.offset() < part.end()));
    }

    Spot spot() {
      return new Spot(
          first,
          part != null
              ? part.start()
              : kind == Kind.SECTION || kind == Kind.SECTIONS ? Spot.SECTION : Spot.RECORD);
    }
  }

  private final OpenImage image;
  private final Inspection inspection;
  private final TreeViewer viewer;
  private final Node root;
  private final BitSet damaged = new BitSet();

  /** Set while the tree and the shared selection are being brought into step. */
  private boolean linking;

  StructureTree(Composite parent, OpenImage image) {
    this.image = image;
    inspection = image.inspection();
    inspection.faults().forEach(fault -> damaged.set(fault.record()));
    root = new Node(Kind.SECTIONS, 0, inspection.size() - 1, "", null);
    viewer = new TreeViewer(parent, SWT.MULTI | SWT.BORDER);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(this);
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(
            node -> ((Node) node).label,
            node ->
                isDamaged((Node) node)
                    ? PlatformUI.getWorkbench()
                        .getSharedImages()
                        .getImage(ISharedImages.IMG_OBJS_ERROR_TSK)
                    : null));
    viewer.setInput(inspection);
    viewer.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof Node node) {
            link(() -> image.select(node.spot()));
          }
        });
    image.onSelection(
        spot -> link(() -> viewer.setSelection(new TreeSelection(pathTo(spot)), true)));
  }

  /** The units that the selected rows are in, or hold. */
  List<Section> selectedUnits() {
    List<Node> nodes =
        Stream.of(viewer.getStructuredSelection().toArray()).map(Node.class::cast).toList();
    return inspection.unitSections().stream()
        .filter(
            section ->
                nodes.stream()
                    .anyMatch(node -> node.first <= section.last() && section.first() <= node.last))
        .toList();
  }

  @Override
  public Object[] getElements(Object input) {
    return inspection.size() == 0 ? new Object[0] : getChildren(root);
  }

  @Override
  public Object[] getChildren(Object node) {
    return children((Node) node).toArray();
  }

  @Override
  public @Nullable Object getParent(Object node) {
    return null;
  }

  @Override
  public boolean hasChildren(Object element) {
    Node node = (Node) element;
    return node.kind != Kind.PART
        && (node.kind != Kind.RECORD || inspection.sectionOf(node.first).header() != null);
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

  private boolean isDamaged(Node node) {
    int next = damaged.nextSetBit(node.first);
    return next >= 0
        && next <= node.last
        && (node.part == null
            || image.faults(next).stream()
                .anyMatch(fault -> node.holds(new Spot(next, fault.offset()))));
  }

  private TreePath pathTo(Spot spot) {
    List<Node> path = new ArrayList<>();
    Node node = root;
    while (hasChildren(node) && !(node.kind == Kind.SECTION && spot.offset() == Spot.SECTION)) {
      node = children(node).stream().filter(child -> child.holds(spot)).findFirst().orElse(null);
      if (node == null) {
        break;
      }
      path.add(node);
    }
    return new TreePath(path.toArray());
  }

  private List<Node> children(Node node) {
    return switch (node.kind) {
      case SECTIONS -> {
        List<Section> all = inspection.sections();
        Comparator<Section> order = Comparator.comparingInt(Section::first);
        yield grouped(
            Kind.SECTIONS,
            Collections.binarySearch(all, inspection.sectionOf(node.first), order),
            Collections.binarySearch(all, inspection.sectionOf(node.last), order),
            i ->
                new Node(
                    Kind.SECTION, all.get(i).first(), all.get(i).last(), all.get(i).title(), null));
      }
      case SECTION, RECORDS ->
          grouped(
              Kind.RECORDS,
              node.first,
              node.last,
              i ->
                  new Node(
                      Kind.RECORD,
                      i,
                      i,
                      image.noun()
                          + " "
                          + (i + 1)
                          + (inspection.onTape()
                              ? ": " + inspection.length(i) + " characters"
                              : ""),
                      null));
      case RECORD ->
          inspection.parts(node.first).stream()
              .map(part -> new Node(Kind.PART, node.first, node.first, part.meaning(), part))
              .toList();
      case PART -> List.of();
    };
  }

  private List<Node> grouped(Kind group, int from, int to, IntFunction<Node> member) {
    int step = 1;
    while ((to - from) / step >= GROUP) {
      step *= GROUP;
    }
    List<Node> nodes = new ArrayList<>();
    for (int i = from; i <= to; i += step) {
      Node first = member.apply(i);
      int last = member.apply(Math.min(to, i + step - 1)).last;
      nodes.add(
          step == 1
              ? first
              : new Node(
                  group,
                  first.first,
                  last,
                  "%ss %s-%s".formatted(image.noun(), first.first + 1, last + 1),
                  null));
    }
    return nodes;
  }
}
