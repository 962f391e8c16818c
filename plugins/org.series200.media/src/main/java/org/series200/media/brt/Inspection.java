package org.series200.media.brt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeImage;
import org.series200.media.tape.TapeRecord;

/**
 * Everything that can be read from a tape or deck, ours or anyone's, and everything wrong with it.
 */
public final class Inspection {
  private final List<TapeRecord> tape;
  private final List<Card> deck;
  private final boolean onTape;
  private final List<byte[]> records;
  private final BitSet standardCards;
  private final Survey survey;
  private final List<Fault> faults = new ArrayList<>();

  private Inspection(
      List<TapeRecord> tape,
      List<Card> deck,
      boolean onTape,
      boolean mustHoldPrograms,
      List<Fault> ofFile) {
    this.tape = tape;
    this.deck = deck;
    this.onTape = onTape;
    List<byte[]> special = deck.stream().map(card -> card.read(CardCode.SPECIAL)).toList();
    standardCards = UnitCodes.standardCards(deck, new Survey(special, false, false).sections);
    records =
        onTape
            ? tape.stream().map(TapeRecord::characters).toList()
            : IntStream.range(0, deck.size()).mapToObj(i -> deck.get(i).read(code(i))).toList();
    survey = new Survey(records, onTape, mustHoldPrograms);
    faults.addAll(ofFile);
    faults.addAll(survey.faults);
    // Where the file is cut short, that already explains the missing labels.
    faults.addAll(ofFile.isEmpty() ? survey.labelFaults : List.of());
    IntStream.range(0, tape.size())
        .filter(i -> tape.get(i).damaged())
        .forEach(
            i -> faults.add(new Fault(i, 0, "the image marks this record as read with an error")));
    survey.sections.stream()
        .filter(section -> !onTape && section.header() != null)
        .flatMapToInt(section -> IntStream.rangeClosed(section.first(), section.last()))
        .filter(i -> deck.get(i).firstIllegalPunch() >= 0)
        .forEach(i -> faults.add(new Fault(i, deck.get(i).firstIllegalPunch(), "illegal punch")));
    faults.sort(Comparator.comparingInt(Fault::record).thenComparingInt(Fault::offset));
  }

  public static Inspection ofTape(List<TapeRecord> tape) {
    return new Inspection(tape, List.of(), true, true, List.of());
  }

  public static Inspection ofDeck(List<Card> deck) {
    return new Inspection(List.of(), deck, false, false, List.of());
  }

  /** Reads as much of a host file as can be read. Only a name with no known format is refused. */
  public static Inspection ofFile(String file, byte[] content) throws BadInputException {
    Optional<TapeFormat> tapeFormat = TapeFormat.find(file);
    Optional<DeckFormat> deckFormat = DeckFormat.find(file);
    List<TapeRecord> tape = new ArrayList<>();
    List<Card> deck = new ArrayList<>();
    List<Fault> ofFile = new ArrayList<>();
    if (tapeFormat.isEmpty() && deckFormat.isEmpty()) {
      throw new BadInputException(
          file, "an image's name must end in .brt, .tap, .mti, .pcd or .txt");
    }
    try {
      if (tapeFormat.isPresent()) {
        TapeImage image = TapeImage.read(file, content);
        tape.addAll(image.records());
        if (!image.damage().isEmpty()) {
          throw image.damage().get(0).in(file);
        }
      } else {
        deckFormat.get().read(file, content, deck);
      }
    } catch (BadInputException e) {
      ofFile.add(
          new Fault(
              tape.size() + deck.size(),
              0,
              e.cause()
                  + " (at "
                  + e.place()
                      .substring(file.length() + 1)
                      .strip()
                      .replaceFirst("record \\d+, offset", "byte")
                  + " of the file)"));
    }
    return new Inspection(
        tape, deck, tapeFormat.isPresent(), HostFiles.extension(file).equals("brt"), ofFile);
  }

  public boolean onTape() {
    return onTape;
  }

  /** Empty for a deck. */
  public List<TapeRecord> tape() {
    return tape;
  }

  /** Empty for a tape. */
  public List<Card> deck() {
    return deck;
  }

  public int size() {
    return records.size();
  }

  /** The code in which a card is read. */
  public CardCode code(int index) {
    return standardCards.get(index) ? CardCode.STANDARD : CardCode.SPECIAL;
  }

  public byte[] record(int index) {
    return records.get(index).clone();
  }

  public int length(int index) {
    return records.get(index).length;
  }

  public List<Section> sections() {
    return Collections.unmodifiableList(survey.sections);
  }

  /** The sections that are units, the loader-monitor's too. */
  public List<Section> unitSections() {
    return survey.sections.stream().filter(section -> section.header() != null).toList();
  }

  /** The units' segment headers. */
  public List<UnitHeader> headers() {
    return unitSections().stream()
        .map(section -> Objects.requireNonNull(section.header()))
        .toList();
  }

  public Section sectionOf(int record) {
    int found =
        Collections.binarySearch(
            survey.sections,
            new Section(Section.Kind.OTHER, "", record, record, null),
            Comparator.comparingInt(Section::first));
    return survey.sections.get(found >= 0 ? found : -found - 2);
  }

  /**
   * In the order of the image. A fault about what is missing at the end has the index {@link
   * #size}.
   */
  public List<Fault> faults() {
    return Collections.unmodifiableList(faults);
  }

  /** What a unit loads, as far as its records can be read. */
  public ProgramUnit unit(Section section) {
    return readUpTo(section, section.last() + 1).unit();
  }

  /** Every unit, or else the first fault in any. Missing labels do not count. */
  public List<ProgramUnit> soundUnits(String file) throws BadInputException {
    Optional<Fault> first =
        faults.stream().filter(fault -> !survey.labelFaults.contains(fault)).findFirst();
    if (first.isPresent()) {
      throw first.get().in(file);
    }
    return unitSections().stream().map(this::unit).toList();
  }

  /** A record's fields and control strings, each explained. Together they cover it. */
  public List<RecordPart> parts(int index) {
    Section section = sectionOf(index);
    byte[] record = records.get(index);
    if (section.header() == null) {
      return List.of(new RecordPart(RecordPart.Role.TEXT, 0, record.length, section.title()));
    }
    Banner banner = banner(section, index);
    List<Integer> counters = readUpTo(section, index).read(index, record, banner);
    return RecordPart.of(
        index,
        record,
        banner.first(),
        new UnitRecord(index, record, banner, onTape),
        counters,
        onTape);
  }

  /** The record to which a tape record's sequence number leads, if it leads to one. */
  public OptionalInt previousHeader(int index) {
    byte[] record = records.get(index);
    int backspaces =
        onTape && sectionOf(index).header() != null && record.length >= RecordLayout.ID_LENGTH
            ? (int) Characters.binary(record, RecordLayout.SEQUENCE_FIELD, 2)
            : 0;
    return backspaces > 0 && backspaces <= index + 1
        ? OptionalInt.of(index + 1 - backspaces)
        : OptionalInt.empty();
  }

  /** A record's own banner if it has one, and otherwise the one that its place calls for. */
  static Banner bannerOf(byte[] record, boolean first, boolean last) {
    return Banner.of(record)
        .filter(own -> own.first() == first)
        .orElseGet(() -> Banner.of(first, last));
  }

  private Banner banner(Section section, int index) {
    return bannerOf(records.get(index), index == section.first(), index == section.last());
  }

  private UnitReader readUpTo(Section section, int end) {
    var reader = new UnitReader(Objects.requireNonNull(section.header()), onTape);
    IntStream.range(section.first(), end)
        .forEach(index -> reader.read(index, records.get(index), banner(section, index)));
    return reader;
  }
}
