package org.series200.mod1.operating;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.series200.media.BadInputException;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.FileIdentity;
import org.series200.media.host.HostFiles;
import org.series200.media.host.Replacement;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;

/**
 * The host files that a run writes: permitted reels, punched decks and printing. They are written
 * together at the end, so that a run which is refused half-way changes none of them.
 */
public final class OutputFiles {
  /** What a file is to hold; empty if it can stay as it is. */
  private interface Content {
    Optional<byte[]> bytes() throws BadInputException;
  }

  private final Map<Path, Content> files = new LinkedHashMap<>();

  /** A reel from a file. A permitted one is written back, and starts blank if there is no file. */
  public Reel reel(Path file, boolean permit) throws BadInputException {
    TapeFormat format = TapeFormat.of(file.toString());
    boolean blank = permit && !Files.exists(file) && pending(file).isEmpty();
    List<TapeRecord> records = blank ? List.of() : format.read(file.toString(), read(file));
    if (!permit) {
      return Reel.protect(records);
    }
    Reel reel = Reel.permit(records);
    boolean unsaved = blank || pending(file).isPresent();
    put(
        file,
        () ->
            unsaved || reel.written()
                ? Optional.of(format.write(reel.records()))
                : Optional.empty());
    return reel;
  }

  public void deck(Path file, Supplier<List<Card>> cards) throws BadInputException {
    DeckFormat format = DeckFormat.of(file.toString());
    put(file, () -> Optional.of(format.write(file.toString(), cards.get())));
  }

  public void text(Path file, CharSequence text) throws BadInputException {
    put(file, () -> Optional.of(text.toString().getBytes(StandardCharsets.US_ASCII)));
  }

  /** A file's content, as it will be once this run's output has been written. */
  public byte[] read(Path file) throws BadInputException {
    Optional<byte[]> pending = pending(file);
    return pending.isPresent() ? pending.get() : HostFiles.read(file);
  }

  /** Returns whether there was anything to write. */
  public boolean write() throws BadInputException {
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    for (var file : files.entrySet()) {
      file.getValue().bytes().ifPresent(bytes -> contents.put(file.getKey(), bytes));
    }
    Replacement.write(contents);
    return !contents.isEmpty();
  }

  private Optional<byte[]> pending(Path file) throws BadInputException {
    for (var entry : files.entrySet()) {
      if (FileIdentity.same(entry.getKey(), file)) {
        return entry.getValue().bytes();
      }
    }
    return Optional.empty();
  }

  /** Fails now, rather than after the run, if there is nowhere to write. */
  private void put(Path file, Content content) throws BadInputException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
      throw new BadInputException(
          file.toString(),
          "cannot write the file: "
              + (Files.isDirectory(file) ? "it is a folder" : "no such folder"));
    }
    files.keySet().removeIf(other -> FileIdentity.same(other, file));
    files.put(file, content);
  }
}
