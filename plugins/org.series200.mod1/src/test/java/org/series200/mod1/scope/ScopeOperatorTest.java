package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.stops.Stop;
import org.series200.media.brt.RunTape;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunSheet;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.running.Observer;

class ScopeOperatorTest {
  private final List<String> remarks = new ArrayList<>();

  @Property(tries = 24, seed = "1965")
  void cardsToTapeToCardsRoundTrips(
      @ForAll CardCode code, @ForAll TapeControl.Width width, @ForAll long seed) throws Exception {
    var random = new Random(seed);
    List<Card> deck =
        Stream.generate(
                () -> {
                  byte[] characters = new byte[code.charactersPerCard()];
                  IntStream.range(0, characters.length)
                      .forEach(i -> characters[i] = (byte) random.nextInt(64));
                  return Card.punched(characters, code);
                })
            .limit(4)
            .toList();
    Path folder = Files.createTempDirectory(Path.of("target"), "scope");
    Files.write(folder.resolve("in.pcd"), DeckFormat.PCD.write("", deck));
    convert(conversion(Conversion.Kind.CARD_TO_TAPE, folder, "in.pcd", "t.tap", width, code));
    convert(conversion(Conversion.Kind.TAPE_TO_PUNCH, folder, "t.tap", "out.pcd", width, code));
    List<Card> punched = DeckFormat.PCD.read("", Files.readAllBytes(folder.resolve("out.pcd")));
    assertEquals(deck.size() + 1, punched.size());
    assertArrayEquals(
        DeckFormat.PCD.write("", deck), DeckFormat.PCD.write("", punched.subList(0, deck.size())));
  }

  /** Table 1-1: R reader, P printer, C card punch. */
  @ParameterizedTest
  @ValueSource(strings = {"PPP", "CCC", "CCP", "CPP", "RPP", "RCC", "RCP", "RRP", "RRC", "RRR"})
  void everyCombinationOfThreeDevicesWorks(String devices, @TempDir Path folder) throws Exception {
    List<Conversion> conversions = new ArrayList<>();
    for (int i = 0; i < ScopeOperator.DEVICES; i++) {
      Conversion.Kind kind = Conversion.Kind.values()["RPC".indexOf(devices.charAt(i))];
      boolean reads = kind == Conversion.Kind.CARD_TO_TAPE;
      Files.writeString(folder.resolve(i + "in.txt"), "1DATA" + i + "\n");
      Files.write(folder.resolve(i + "in.tap"), TapeFormat.SIMH.write(ScopeRoom.tape("1DATA" + i)));
      conversions.add(
          conversion(
              kind,
              folder,
              i + (reads ? "in.txt" : "in.tap"),
              i + (reads ? "out.tap" : "out.txt"),
              TapeControl.Width.HALF_INCH,
              CardCode.STANDARD));
    }
    convert(conversions.toArray(Conversion[]::new));
    for (int i = 0; i < ScopeOperator.DEVICES; i++) {
      Path output = conversions.get(i).output();
      assertTrue(
          (devices.charAt(i) == 'R'
                  ? TapeFormat.SIMH.read("", Files.readAllBytes(output)).toString()
                  : Files.readString(output))
              .contains("DATA" + i));
    }
  }

  @Test
  void unreadableTapeFailsItsOwnConversionOnly(@TempDir Path folder) throws Exception {
    Files.write(
        folder.resolve("bad.tap"),
        TapeFormat.SIMH.write(List.of(new TapeRecord(new byte[] {1, 2}, true))));
    Files.writeString(folder.resolve("in.txt"), "A\n00004+00\nLEFT\nOVER\n");
    List<String> failures =
        failures(
            List.of(
                conversion(
                    Conversion.Kind.TAPE_TO_PUNCH,
                    folder,
                    "bad.tap",
                    "no.txt",
                    TapeControl.Width.HALF_INCH,
                    CardCode.STANDARD),
                conversion(
                    Conversion.Kind.CARD_TO_TAPE,
                    folder,
                    "in.txt",
                    "yes.tap",
                    TapeControl.Width.THREE_QUARTER_INCH,
                    CardCode.STANDARD)));
    assertTrue(
        failures.size() == 1 && failures.get(0).endsWith("bad.tap: record 1 cannot be read"),
        failures::toString);
    assertEquals(
        List.of(false, true),
        Stream.of("no.txt", "yes.tap").map(folder::resolve).map(Files::exists).toList());
    assertTrue(
        remarks.stream()
            .anyMatch(
                remark ->
                    remark.contains("the 2 cards after the terminating card were not converted")));
  }

  @Test
  void cardImageTapeOfBrtPunchIsPunchedAndLoads(@TempDir Path folder) throws Exception {
    Assembly program =
        Monitor.CARD
            .assembler(Library.EMPTY)
            .assemble(
                "",
                Files.readString(
                    Path.of(System.getProperty("checkout"), "examples/first-steps/hello.ezc")));
    var machine = new Machine();
    Reel images = Reel.permit(List.of());
    machine.peripherals().tape(2).mount(Reel.protect(RunTape.write(List.of(), program.units())));
    machine.peripherals().tape(3).mount(images);
    run(
        machine,
        RunImage.tape(Monitor.TAPE_3C, SystemProgram.BRT_PUNCH.units()),
        Stream.of(
                "     E R#$        02100200JJ0   103   102",
                "1HDR H              PUNCHEDBRT",
                "SELPHELLO    1",
                "1EOF")
            .map(Card::ofText)
            .toList());
    Files.write(folder.resolve("images.tap"), TapeFormat.SIMH.write(images.records()));
    convert(
        conversion(
            Conversion.Kind.TAPE_TO_PUNCH,
            folder,
            "images.tap",
            "deck.pcd",
            TapeControl.Width.HALF_INCH,
            CardCode.SPECIAL));

    List<Card> deck = new ArrayList<>(SystemProgram.CARD_MONITOR.deck());
    deck.addAll(DeckFormat.PCD.read("", Files.readAllBytes(folder.resolve("deck.pcd"))));
    String printed = run(new Machine(), new RunImage.Deck(deck), List.of());
    assertFalse(printed.isBlank());
    assertEquals(
        run(new Machine(), RunImage.tape(Monitor.TAPE_3C, program.units()), List.of()), printed);
  }

  private static String run(Machine machine, RunImage image, List<Card> cards) throws Exception {
    var printed = new StringBuilder();
    machine.peripherals().printer().printTo(printed::append);
    machine.peripherals().typewriter().printTo(printed::append);
    var operator =
        new MonitorOperator(
            machine, new RunSheet("", image, List.of(), null, cards, SourceMap.EMPTY, false));
    operator.begin();
    Stop stop;
    do {
      stop = machine.panel().run(1_000_000);
    } while (operator.attend(stop));
    assertTrue(operator.decode(stop).orElseThrow().isConsoleCall());
    return printed.toString();
  }

  private static Conversion conversion(
      Conversion.Kind kind,
      Path folder,
      String input,
      String output,
      TapeControl.Width width,
      CardCode code) {
    return new Conversion(
        kind,
        folder.resolve(input),
        folder.resolve(output),
        width,
        code,
        OptionalInt.empty(),
        false,
        Reading.USUAL);
  }

  private void convert(Conversion... conversions) throws Exception {
    assertEquals(List.of(), failures(List.of(conversions)));
  }

  private List<String> failures(List<Conversion> conversions) throws Exception {
    return ScopeOperator.setUp(
            new Job(FrontEnd.COMMAND, remarks::add), conversions, operation -> {})
        .carryOut(Observer.NONE, 100_000_000)
        .messages();
  }
}
