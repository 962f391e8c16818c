package org.series200.easycoder.assembler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.syntax.easycoder.Word;
import org.series200.media.Characters;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.UnitWriter;

/** Makes the characters of every item, and from them the units, the source map and the listing. */
final class SecondPass {
  /** A record sequence number has twelve bits, and counts the record that holds it too. */
  private static final int MAX_RECORDS = 4094;

  private final Layout layout;
  private final SymbolTable symbols;
  private final Segmentation segmentation;
  private final Diagnostics diagnostics;
  private final Map<SourceCard, List<Assembled>> byCard = new HashMap<>();

  /** An item and what it loads. */
  record Assembled(Item item, List<Load> loads) {}

  SecondPass(FirstPass first, Diagnostics diagnostics) {
    this.layout = first.layout();
    this.symbols = first.symbols();
    this.segmentation = first.segmentation();
    this.diagnostics = diagnostics;
  }

  Assembly run(List<SourceCard> cards, @Nullable MonitorArea monitor) {
    List<ProgramUnit> units = new ArrayList<>();
    List<SourceMap.Unit> maps = new ArrayList<>();
    List<List<Assembled>> itemsByUnit = new ArrayList<>();
    var tags =
        symbols.all().stream()
            .collect(
                Collectors.groupingBy(
                    SymbolTable.Symbol::unit,
                    Collectors.mapping(SymbolTable.Symbol::tag, Collectors.toList())));
    for (Layout.Unit pending : layout.units()) {
      int index = units.size();
      List<Assembled> items =
          pending.items.stream().map(item -> new Assembled(item, item.loads().get())).toList();
      items.forEach(
          item -> byCard.computeIfAbsent(item.item.card(), card -> new ArrayList<>()).add(item));
      var unit =
          new ProgramUnit(
              segmentation.header(index),
              items.stream().flatMap(item -> item.loads.stream()).toList(),
              pending.start.get());
      units.add(unit);
      itemsByUnit.add(items);
      maps.add(
          new SourceMap.Unit(unit.header(), places(items), tags.getOrDefault(index, List.of())));
      SourceCard lastCard = pending.lastCard;
      if (lastCard != null && UnitWriter.tapeRecords(unit, 0).size() > MAX_RECORDS) {
        diagnostics.report(
            Problem.TOO_LARGE,
            lastCard,
            "the unit needs more than " + MAX_RECORDS + " records; divide it with EX");
      }
      if (monitor != null && lastCard != null) {
        new CodingRules(monitor, diagnostics).check(items, unit.start(), lastCard);
      }
    }
    List<UnitCall> calls = List.of();
    if (monitor != null && !diagnostics.hasErrors()) {
      var mistakes = new ClassicMistakes(units, itemsByUnit, diagnostics);
      mistakes.checkLastInstructions();
      mistakes.checkOverlays(symbols, layout);
      calls = mistakes.calls();
    }
    List<Listing.Line> lines = cards.stream().flatMap(card -> listed(card, units)).toList();
    List<Listing.Tag> table =
        symbols.all().stream()
            .map(
                symbol ->
                    new Listing.Tag(
                        symbol.tag().name(),
                        symbol.tag().value(),
                        symbol.card().outermost().line(),
                        symbols.references(symbol)))
            .toList();
    List<Diagnostic> found = diagnostics.sorted();
    return new Assembly(
        segmentation.program(),
        diagnostics.hasErrors() ? List.of() : units,
        new SourceMap(maps),
        found,
        new Listing(lines, table, found),
        calls);
  }

  private static List<SourceMap.Place> places(List<Assembled> items) {
    List<SourceMap.Place> places = new ArrayList<>();
    Set<SourceCard> calls = new HashSet<>();
    for (Assembled assembled : items) {
      Item item = assembled.item;
      SourceCard card = item.card();
      if (!(assembled.loads.get(0) instanceof Load.Data data)) {
        continue;
      }
      int opCode = data.characters()[0] & Characters.DATA;
      for (SourceCard call = card.call();
          item.mode() != null && call != null && calls.add(call);
          call = call.call()) {
        places.add(
            new SourceMap.Place(item.address(), 0, item.mode(), opCode, call.file(), call.line()));
      }
      places.add(
          new SourceMap.Place(
              data.first(),
              assembled.loads.get(assembled.loads.size() - 1).last() + 1 - data.first(),
              item.mode(),
              opCode,
              card.file(),
              card.line()));
    }
    return places;
  }

  private Stream<Listing.Line> listed(SourceCard card, List<ProgramUnit> units) {
    UnitName unit = units.get(layout.unitOf(card)).name();
    List<Assembled> items = byCard.getOrDefault(card, List.of());
    Optional<Load> first =
        items.stream()
            .filter(item -> item.item.literal() == null)
            .map(item -> item.loads.get(0))
            .findFirst();
    Integer address = first.map(Load::first).or(() -> layout.listedValue(card)).orElse(null);
    String operand =
        !card.operands().isEmpty() && card.operands().get(0) instanceof Word word
            ? word.getText()
            : "";
    var own =
        new Listing.Line(
            unit,
            card.outermost().line(),
            card.call() == null ? Listing.Origin.WRITTEN : Listing.Origin.COPIED,
            card.text(),
            address,
            first.orElse(null),
            card.directive().orElse(null),
            operand);
    Stream<Listing.Line> literals =
        items.stream()
            .filter(item -> item.item.literal() != null)
            .map(
                item ->
                    new Listing.Line(
                        unit,
                        own.line(),
                        Listing.Origin.LITERAL,
                        " ".repeat(card.format().opCode()) + "DCW   " + item.item.literal(),
                        item.item.address(),
                        item.loads.get(0),
                        null,
                        ""));
    return own.directive() == Directive.LITORG
        ? Stream.concat(Stream.of(own), literals)
        : Stream.concat(literals, Stream.of(own));
  }
}
