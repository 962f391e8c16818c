package org.series200.media.brt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.cards.DeckImage;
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
  private final @Nullable TapeImage tapeImage;
  private final @Nullable DeckImage deckImage;
  private final Records records;
  private final UnitCodes codes;
  private final Survey survey;
  private final List<Fault> fileFaults;
  private final List<Fault> faults = new ArrayList<>();

  private Inspection(List<TapeRecord> tape, @Nullable TapeImage image, boolean mustHoldPrograms) {
    this.tape = tape;
    deck = List.of();
    onTape = true;
    tapeImage = image;
    deckImage = null;
    records = Records.ofTape(tape);
    codes = new UnitCodes(deck, List.of());
    survey = new Survey(records, mustHoldPrograms);
    fileFaults = image == null ? List.of() : FileFaults.of(image);
    gatherFaults(
        IntStream.range(0, tape.size())
            .filter(i -> tape.get(i).damaged())
            .mapToObj(i -> new Fault(i, 0, "the image marks this record as read with an error")));
  }

  private Inspection(List<Card> deck, @Nullable DeckImage image, List<Fault> fileFaults) {
    tape = List.of();
    this.deck = deck;
    onTape = false;
    tapeImage = null;
    deckImage = image;
    // Where the units lie does not depend on their code, but their faults do.
    var inSpecialCode = new Survey(Records.ofDeck(deck, card -> CardCode.SPECIAL), false);
    codes = new UnitCodes(deck, inSpecialCode.sections);
    records = Records.ofDeck(deck, codes::of);
    survey = codes.hasStandardUnits() ? new Survey(records, false) : inSpecialCode;
    this.fileFaults = fileFaults;
    gatherFaults(
        unitSections().stream()
            .flatMapToInt(section -> IntStream.rangeClosed(section.first(), section.last()))
            .filter(i -> deck.get(i).firstIllegalPunch() >= 0)
            .mapToObj(i -> new Fault(i, deck.get(i).firstIllegalPunch(), "illegal punch")));
  }

  private void gatherFaults(Stream<Fault> ofMedium) {
    faults.addAll(fileFaults);
    faults.addAll(survey.faults);
    // Where the file is damaged, that already explains the missing labels.
    faults.addAll(fileFaults.isEmpty() ? survey.labelFaults : List.of());
    ofMedium.forEach(faults::add);
    faults.sort(Comparator.comparingInt(Fault::record).thenComparingInt(Fault::offset));
  }

  /** A tape that is meant to be a run tape, and is checked as one whatever it holds. */
  public static Inspection ofTape(List<TapeRecord> tape) {
    return new Inspection(tape, null, true);
  }

  /** A tape's file, which may hold data. */
  public static Inspection of(TapeImage image) {
    return new Inspection(image.records(), image, false);
  }

  public static Inspection ofDeck(List<Card> deck) {
    return new Inspection(deck, null, List.of());
  }

  /** Reads as much of a host file as can be read, in the form that its content shows. */
  public static Inspection ofFile(String file, byte[] content) throws BadInputException {
    return ofFile(file, content, Optional.empty());
  }

  /**
   * Reads as much of a host file as can be read. Only a name with no known format is refused, or
   * with {@link org.series200.media.tape.AmbiguousFormat} a tape that has more than one reading.
   *
   * @param format makes it a tape in this form, whatever its name and content
   */
  public static Inspection ofFile(String file, byte[] content, Optional<TapeFormat> format)
      throws BadInputException {
    if (format.isPresent() || TapeFormat.find(file).isPresent()) {
      TapeImage image =
          format.isPresent() ? TapeImage.as(format.get(), content) : TapeImage.read(file, content);
      // Only the name can tell an emptied run tape from a blank reel.
      boolean emptied = content.length == 0 && HostFiles.extension(file).equals("brt");
      return new Inspection(image.records(), image, emptied);
    }
    if (DeckFormat.find(file).isEmpty()) {
      throw new BadInputException(
          file,
          "an image's name must end in "
              + TapeFormat.EXTENSIONS
              + " for a tape, or .pcd or .txt for a deck");
    }
    DeckImage image = DeckImage.read(file, content);
    return new Inspection(image.cards(), image, FileFaults.of(file, image));
  }

  /** Empty unless a tape's file was read. */
  public Optional<TapeImage> tapeImage() {
    return Optional.ofNullable(tapeImage);
  }

  /** Empty unless a deck's file was read. */
  public Optional<DeckImage> deckImage() {
    return Optional.ofNullable(deckImage);
  }

  /** Whether any of it was checked as a run tape or deck. If not, it has no format to break. */
  public boolean holdsPrograms() {
    return survey.holdsPrograms();
  }

  /** Those of the faults that are the host file's: bytes or lines that are no record. */
  public List<Fault> fileFaults() {
    return Collections.unmodifiableList(fileFaults);
  }

  List<Fault> labelFaults() {
    return survey.labelFaults;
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
    return codes.of(index);
  }

  /** False if no unit of a deck shows its code, so that it has been guessed. */
  public boolean isCodeCertain() {
    return codes.isCertain();
  }

  /** A card is read in its {@link #code}. */
  public byte[] record(int index) {
    return records.get(index);
  }

  public int length(int index) {
    return onTape ? tape.get(index).length() : Card.COLUMNS;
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

  /** False if damage has taken the string that gives a unit's start. */
  public boolean hasStart(Section section) {
    return readUpTo(section, section.last() + 1).hasStart();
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
