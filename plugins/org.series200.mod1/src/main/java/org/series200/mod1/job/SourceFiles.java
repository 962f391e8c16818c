package org.series200.mod1.job;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.cards.Limits;
import org.series200.easycoder.forms.SourceForms;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.brt.RunDeck;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.cards.DeckImage;
import org.series200.media.host.HostFiles;
import org.series200.media.host.HostText;
import org.series200.mod1.programs.SelfLoadingDeck;

/** Sources as host files: text under any name and in any encoding, or a punched deck. */
public final class SourceFiles {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final Pattern END_CARDS = Pattern.compile("(?m)(^1E(RI|OF)( .*)?\\R*){1,4}\\z");
  private static final Pattern TITLE = Pattern.compile("[A-Z]+( |$)|[A-Z]{3}");

  /** A file with more bytes has too many cards to be a source, whatever its form. */
  private static final long MAX_BYTES = 4L * Card.COLUMNS * Limits.CARDS;

  /**
   * A source's text, and how its file holds it.
   *
   * @param marked whether the file begins with a byte-order mark
   * @param endCards those that close a deck for the card reader, and are no part of the source
   */
  public record Content(String text, Charset charset, boolean marked, String endCards) {
    /** Another text for a file of this name, in the same encoding if it can be. */
    public byte[] encode(Path file, String changed) throws BadInputException {
      String whole = changed + (DeckFormat.find(file.toString()).isPresent() ? endCards : "");
      if (isPunched(file)) {
        return DeckFormat.PCD.write(file.toString(), punched(file, whole));
      }
      return ((marked ? BYTE_ORDER_MARK : "") + whole)
          .getBytes(charset.newEncoder().canEncode(whole) ? charset : StandardCharsets.UTF_8);
    }
  }

  private SourceFiles() {}

  public static Content read(Job job, Role role, Path file) throws BadInputException {
    return content(file, job.files().read(role, file));
  }

  /**
   * Whether a file with a deck's name holds a source. A run deck is none, even with a source among
   * its data cards. The file is only looked at, and so is not claimed.
   */
  public static boolean isSourceDeck(Path file) {
    return glanceAt(file).filter(SourceForms::isSource).isPresent();
  }

  /** Reads and claims a file with a deck's name in a library, if it begins as a routine does. */
  public static Optional<String> routineIn(Job job, Path file) throws BadInputException {
    Optional<String> text = glanceAt(file).filter(SourceFiles::beginsAsSource);
    if (text.isPresent()) {
      job.files().keep(Role.ROUTINE, file);
    }
    return text;
  }

  private static Optional<String> glanceAt(Path file) {
    if (DeckFormat.find(file.toString()).isEmpty()
        || !Files.isRegularFile(file)
        || file.toFile().length() > MAX_BYTES) {
      return Optional.empty();
    }
    try {
      return Optional.of(content(file, HostFiles.read(file)).text());
    } catch (BadInputException e) {
      // Whoever reads it in earnest will say what is wrong with it.
      return Optional.empty();
    }
  }

  private static Content content(Path file, byte[] bytes) throws BadInputException {
    String name = file.toString();
    String text = HostText.decode(bytes);
    // Text under a punched deck's name is still text.
    boolean punched = isPunched(file) && !beginsAsSource(text);
    if (DeckFormat.find(name).isPresent() && bytes.length <= MAX_BYTES) {
      List<Card> deck = DeckImage.read(name, bytes).cards();
      if (!beginsAsSource(punched ? lines(deck) : text) && holdsObjectCode(deck)) {
        throw new BadInputException(name, "this is a run deck, not a source; h200 run takes it");
      }
    }
    Charset charset = punched ? StandardCharsets.UTF_8 : HostText.charset(bytes);
    String cards = punched ? interpreted(file, DeckFormat.PCD.read(name, bytes)) : text;
    Matcher last = END_CARDS.matcher(cards);
    int end = DeckFormat.find(name).isPresent() && last.find() ? last.start() : cards.length();
    return new Content(
        cards.substring(0, end),
        charset,
        new String(bytes, charset).startsWith(BYTE_ORDER_MARK),
        cards.substring(end));
  }

  private static boolean beginsAsSource(String text) {
    return text.lines()
        .map(CardText::clean)
        .filter(line -> !line.isBlank() && !CardFormat.isRemarks(line))
        .limit(1)
        .anyMatch(line -> CardFormat.ofProgCard(line).isPresent());
  }

  private static boolean holdsObjectCode(List<Card> deck) {
    // A title may begin with the letter that is a bootstrap's first op code, but not with
    // addresses.
    return !RunDeck.headers(deck).isEmpty()
        || (SelfLoadingDeck.origin(deck).isPresent()
            && (SelfLoadingDeck.isOurs(deck) || !TITLE.matcher(deck.get(0).text()).lookingAt()));
  }

  private static boolean isPunched(Path file) {
    return DeckFormat.find(file.toString()).filter(DeckFormat.PCD::equals).isPresent();
  }

  private static String interpreted(Path file, List<Card> deck) throws BadInputException {
    for (int i = 0; i < deck.size(); i++) {
      int column = deck.get(i).firstIllegalPunch();
      if (column >= 0) {
        throw BadInputException.atColumn(
            file.toString(),
            i + 1,
            column + 1,
            "these holes are no character, so this is no source card");
      }
    }
    return lines(deck);
  }

  private static String lines(List<Card> deck) {
    return deck.stream().map(card -> card.text() + "\n").collect(Collectors.joining());
  }

  private static List<Card> punched(Path file, String text) throws BadInputException {
    List<Card> deck = new ArrayList<>();
    for (String line : text.lines().toList()) {
      int foreign = Characters.firstForeign(line);
      if (foreign >= 0 || line.length() > Card.COLUMNS) {
        throw BadInputException.atColumn(
            file.toString(),
            deck.size() + 1,
            (foreign >= 0 ? foreign : Card.COLUMNS) + 1,
            "this card cannot be punched: "
                + (foreign >= 0
                    ? Characters.foreignMessage(line.codePointAt(foreign))
                    : "it has more than 80 columns"));
      }
      deck.add(Card.ofText(line));
    }
    return deck;
  }
}
