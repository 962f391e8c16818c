package org.series200.ui.tape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.RecordPart;
import org.series200.media.brt.Section;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.Visibility;
import org.series200.media.contents.DataFile;
import org.series200.media.contents.Interruption;

/**
 * An image as a hierarchy: data files, sections, records and their parts, with markers and damage
 * between the records where they lie. Rows are made when asked for, and long runs are grouped, so
 * that a long tape costs no more to show than a short one.
 */
final class Outline {
  private static final int GROUP = 100;

  /** More interruptions than this in one place get a row to themselves. */
  private static final int SIDE_BY_SIDE = 5;

  private static final int LONGEST_LABEL = 200;

  /** The list that a row's indexes are into. */
  enum Kind {
    /** The top level: data files, and the sections that are in none. */
    ENTRY,
    FILE,
    SECTION,
    RECORD,
    PART,
    INTERRUPTION
  }

  /**
   * One member of a list, or a group of them. Both ranges include their ends.
   *
   * @param first with {@code last}, the records that it covers
   * @param from with {@code to}, its indexes in the list
   */
  record Node(Kind kind, int first, int last, int from, int to) {
    boolean isGroup() {
      return from < to;
    }
  }

  private final OpenImage image;
  private final Inspection inspection;
  private final List<Node> entries = new ArrayList<>();
  private final BitSet faulty = new BitSet();
  private final BitSet damageBefore = new BitSet();
  private final BitSet damage = new BitSet();

  /** The parts of the record last asked about, since each of its rows needs them. */
  private List<RecordPart> parts = List.of();

  private int parted = -1;

  /** This passes over the whole image, so it is not for the UI thread. */
  Outline(OpenImage image) {
    this.image = image;
    inspection = image.inspection();
    image.faultyRecords().forEach(faulty::set);
    for (int i = 0; i < image.interruptions().size(); i++) {
      if (image.interruptions().get(i).damage()) {
        damage.set(i);
        damageBefore.set(image.interruptions().get(i).position());
      }
    }
    List<DataFile> files = image.files();
    for (int record = 0, file = 0; record < inspection.size(); ) {
      Node entry =
          file < files.size() && files.get(file).first() == record
              ? member(Kind.FILE, file++, record)
              : member(Kind.SECTION, sectionIndex(record), record);
      entries.add(entry);
      record = entry.last + 1;
    }
  }

  List<Node> roots() {
    List<Node> roots = new ArrayList<>(interruptionsAt(0));
    if (!entries.isEmpty()) {
      roots.addAll(interrupted(grouped(Kind.ENTRY, 0, entries.size() - 1, 0)));
      roots.addAll(interruptionsAt(inspection.size()));
    }
    return roots;
  }

  List<Node> children(Node node) {
    if (node.isGroup()) {
      List<Node> members = grouped(node.kind, node.from, node.to, node.first);
      return node.kind == Kind.PART || node.kind == Kind.INTERRUPTION
          ? members
          : interrupted(members);
    }
    return switch (node.kind) {
      case FILE ->
          interrupted(grouped(Kind.SECTION, sectionIndex(node.first), sectionIndex(node.last), 0));
      case SECTION -> interrupted(grouped(Kind.RECORD, node.first, node.last, 0));
      case RECORD -> grouped(Kind.PART, 0, parts(node.first).size() - 1, node.first);
      case ENTRY, PART, INTERRUPTION -> List.of();
    };
  }

  boolean hasChildren(Node node) {
    if (node.kind == Kind.RECORD && !node.isGroup()) {
      // Dividing a unit's record means reading the unit up to it, so that waits to be asked for.
      return inspection.sectionOf(node.first).header() != null || !parts(node.first).isEmpty();
    }
    return node.isGroup() || node.kind == Kind.FILE || node.kind == Kind.SECTION;
  }

  String label(Node node) {
    if (node.isGroup()) {
      return switch (node.kind) {
        case PART ->
            "Offsets %s-%s"
                .formatted(
                    parts(node.first).get(node.from).start(),
                    parts(node.first).get(node.to).end() - 1);
        case INTERRUPTION -> (node.to - node.from + 1) + " markers or stretches of damage";
        default -> "%ss %s-%s".formatted(image.noun(), node.first + 1, node.last + 1);
      };
    }
    return switch (node.kind) {
      case FILE -> ListPane.name(image.files().get(node.from));
      case ENTRY, SECTION -> title(inspection.sectionOf(node.first));
      case RECORD ->
          image.noun()
              + " "
              + (node.first + 1)
              + (inspection.onTape()
                  ? ": " + RecordPane.size(image.contents().record(node.first))
                  : "");
      case PART -> parts(node.first).get(node.from).meaning();
      case INTERRUPTION ->
          NotePane.cut(image.interruptions().get(node.from).summary(), LONGEST_LABEL);
    };
  }

  boolean isDamaged(Node node) {
    return switch (node.kind) {
      case INTERRUPTION -> any(damage, node.from, node.to);
      case PART ->
          image.faults(node.first).stream()
              .anyMatch(fault -> holds(node, new Spot(node.first, fault.offset())));
      default -> any(faulty, node.first, node.last) || any(damageBefore, node.first + 1, node.last);
    };
  }

  /** Whether a marker or damage lies between two of its records. */
  boolean isInterrupted(Node node) {
    return node.kind != Kind.INTERRUPTION
        && interruptionIndex(node.first + 1) < interruptionIndex(node.last + 1);
  }

  Spot spot(Node node) {
    return switch (node.kind) {
      case FILE -> new Spot(node.first, Spot.FILE);
      case ENTRY, SECTION -> new Spot(node.first, Spot.SECTION);
      case RECORD -> new Spot(node.first, Spot.RECORD);
      case PART -> new Spot(node.first, parts(node.first).get(node.from).start());
      case INTERRUPTION -> image.spotOfInterruption(node.from);
    };
  }

  /** The rows from the top down to a spot's own. */
  List<Node> pathTo(Spot spot) {
    List<Node> path = new ArrayList<>();
    List<Node> level = roots();
    while (true) {
      Node node = level.stream().filter(row -> holds(row, spot)).findFirst().orElse(null);
      if (node == null) {
        return path;
      }
      path.add(node);
      boolean whole =
          (node.kind == Kind.FILE && spot.offset() == Spot.FILE)
              || (node.kind == Kind.SECTION && spot.offset() == Spot.SECTION);
      level = whole && !node.isGroup() ? List.of() : children(node);
    }
  }

  private boolean holds(Node node, Spot spot) {
    if (node.kind == Kind.INTERRUPTION) {
      return node.from <= spot.interruption() && spot.interruption() <= node.to;
    }
    if (node.kind == Kind.PART) {
      return parts(node.first).get(node.from).start() <= spot.offset()
          && spot.offset() < parts(node.first).get(node.to).end();
    }
    // What comes before a row's first record is beside the row, not in it.
    return node.first + (spot.isInterruption() ? 1 : 0) <= spot.record()
        && spot.record() <= node.last;
  }

  private List<Node> interrupted(List<Node> members) {
    List<Node> rows = new ArrayList<>();
    for (Node member : members) {
      if (!rows.isEmpty()) {
        rows.addAll(interruptionsAt(member.first));
      }
      rows.add(member);
    }
    return rows;
  }

  private List<Node> interruptionsAt(int position) {
    int from = interruptionIndex(position);
    int to = interruptionIndex(position + 1) - 1;
    return to - from < SIDE_BY_SIDE
        ? grouped(Kind.INTERRUPTION, from, to, position)
        : List.of(new Node(Kind.INTERRUPTION, position, position, from, to));
  }

  private List<Node> grouped(Kind kind, int from, int to, int record) {
    int step = 1;
    while ((to - from) / step >= GROUP) {
      step *= GROUP;
    }
    List<Node> nodes = new ArrayList<>();
    for (int i = from; i <= to; i += step) {
      int end = Math.min(to, i + step - 1);
      Node first = member(kind, i, record);
      nodes.add(
          end == i ? first : new Node(kind, first.first, member(kind, end, record).last, i, end));
    }
    return nodes;
  }

  /** Only a part or an interruption needs to be told its record. */
  private Node member(Kind kind, int i, int record) {
    return switch (kind) {
      case ENTRY -> entries.get(i);
      case FILE -> new Node(kind, image.files().get(i).first(), image.files().get(i).last(), i, i);
      case SECTION -> {
        Section section = inspection.sections().get(i);
        yield new Node(kind, section.first(), section.last(), i, i);
      }
      case RECORD -> new Node(kind, i, i, i, i);
      case PART, INTERRUPTION -> new Node(kind, record, record, i, i);
    };
  }

  private List<RecordPart> parts(int record) {
    if (record != parted) {
      parts = image.parts(record);
      parted = record;
    }
    return parts;
  }

  private int sectionIndex(int record) {
    List<Section> all = inspection.sections();
    return Search.first(all.size(), i -> all.get(i).last() >= record);
  }

  private int interruptionIndex(int position) {
    List<Interruption> all = image.interruptions();
    return Search.first(all.size(), i -> all.get(i).position() >= position);
  }

  /** Units of one name may differ only in their keys. Most have the usual one. */
  private static String title(Section section) {
    UnitHeader header = section.header();
    return header == null || header.visibility().equals(Visibility.A)
        ? section.title()
        : section.title() + "/" + header.visibility();
  }

  private static boolean any(BitSet set, int from, int to) {
    int next = set.nextSetBit(from);
    return next >= 0 && next <= to;
  }
}
