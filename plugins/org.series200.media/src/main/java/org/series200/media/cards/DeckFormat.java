package org.series200.media.cards;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.series200.media.BadInputException;
import org.series200.media.host.HostFiles;
import org.series200.media.host.HostText;

/** The host files that hold card decks. */
public enum DeckFormat {
  /** {@code .txt}: a line to a card. */
  TEXT {
    @Override
    void scan(
        String file, byte[] content, Consumer<Card> cards, Consumer<BadInputException> damage) {
      int number = 0;
      for (Iterator<String> lines = HostText.decode(content).lines().iterator();
          lines.hasNext(); ) {
        String line = new CardLine(lines.next()).text();
        refusal(file, ++number, line)
            .ifPresentOrElse(damage, () -> cards.accept(Card.ofText(line)));
      }
    }

    @Override
    public byte[] write(String file, List<Card> deck) throws BadInputException {
      var text = new StringBuilder();
      for (int i = 0; i < deck.size(); i++) {
        int illegal = deck.get(i).firstIllegalPunch();
        if (illegal >= 0) {
          throw BadInputException.atColumn(
              file,
              i + 1,
              illegal + 1,
              "these holes are no character; use a .pcd file for this deck");
        }
        text.append(deck.get(i).text()).append('\n');
      }
      return text.toString().getBytes(StandardCharsets.US_ASCII);
    }
  },

  /** {@code .pcd}: two bytes to a column, low byte first. */
  PCD {
    @Override
    void scan(
        String file, byte[] content, Consumer<Card> cards, Consumer<BadInputException> damage) {
      var words = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();

      short[] columns = new short[Card.COLUMNS];
      while (words.remaining() >= Card.COLUMNS) {
        words.get(columns);
        cards.accept(Card.ofPunches(columns));
      }
      if (content.length % CARD_BYTES != 0) {
        damage.accept(
            BadInputException.atRecord(
                file,
                content.length / CARD_BYTES + 1,
                content.length / CARD_BYTES * CARD_BYTES,
                "the file is cut short: the last card has %d of its %d bytes"
                    .formatted(content.length % CARD_BYTES, CARD_BYTES)));
      }
    }

    @Override
    public byte[] write(String file, List<Card> deck) {
      var bytes = ByteBuffer.allocate(deck.size() * CARD_BYTES).order(ByteOrder.LITTLE_ENDIAN);
      for (Card card : deck) {
        for (int column = 0; column < Card.COLUMNS; column++) {
          bytes.putShort((short) card.punches(column));
        }
      }
      return bytes.array();
    }
  };

  static final int CARD_BYTES = 2 * Card.COLUMNS;

  /** The cards of a file that must be sound. The name is for messages. */
  public List<Card> read(String file, byte[] content) throws BadInputException {
    List<Card> deck = new ArrayList<>();
    read(file, content, deck);
    return deck;
  }

  /** Adds the cards to a list, which keeps those before a fault. */
  public void read(String file, byte[] content, List<Card> deck) throws BadInputException {
    DeckImage image = DeckImage.as(this, file, content);
    if (!image.damage().isEmpty()) {
      deck.addAll(image.cards().subList(0, image.cardsBefore(0)));
      throw image.damage().get(0);
    }
    deck.addAll(image.cards());
  }

  /** Hands over, in order, each card of a file and each thing that is no card. */
  abstract void scan(
      String file, byte[] content, Consumer<Card> cards, Consumer<BadInputException> damage);

  public abstract byte[] write(String file, List<Card> deck) throws BadInputException;

  /** The format that a file's extension stands for, if it is a deck's. */
  public static Optional<DeckFormat> find(String file) {
    return switch (HostFiles.extension(file)) {
      case "txt" -> Optional.of(TEXT);
      case "pcd" -> Optional.of(PCD);
      default -> Optional.empty();
    };
  }

  public static DeckFormat of(String file) throws BadInputException {
    return find(file)
        .orElseThrow(
            () -> new BadInputException(file, "a card deck's name must end in .txt or .pcd"));
  }

  /** Why a line of text is no card, if it is none. */
  static Optional<BadInputException> refusal(String file, int number, String text) {
    return new CardLine(text).faults(number - 1).findFirst().map(fault -> fault.in(file));
  }
}
