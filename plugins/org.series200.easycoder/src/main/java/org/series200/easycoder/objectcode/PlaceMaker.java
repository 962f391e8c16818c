package org.series200.easycoder.objectcode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.library.MacroCall;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.objectcode.SourceMap.Call;
import org.series200.easycoder.objectcode.SourceMap.Copy;
import org.series200.easycoder.objectcode.SourceMap.Place;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.program.Program;
import org.series200.media.Characters;
import org.series200.media.brt.Load;

/** Takes from a resolved program what a source map keeps of its cards. */
final class PlaceMaker {
  private final Program program;
  private final Map<SourceCard, Call> calls = new HashMap<>();
  private final Map<String, String> texts = new HashMap<>();

  PlaceMaker(Program program) {
    this.program = program;
    texts.put(program.file(), String.join("\n", program.lines()));
    for (MacroCall call : program.calls()) {
      Map<Integer, String> parameters = new TreeMap<>();
      call.parameters().forEach((number, given) -> parameters.put(number, given.text()));
      parameters.values().removeIf(String::isEmpty);
      SourceCard first = call.first();
      calls.put(
          first,
          new Call(
              calls.size() + 1,
              call.name(),
              first.file(),
              first.line(),
              parameters,
              calls.get(first.call())));
      Routine routine = call.routine();
      if (routine != null) {
        texts.computeIfAbsent(routine.file(), file -> String.join("\n", routine.lines()));
      }
    }
  }

  SourceMap.Unit unit(ObjectUnit unit, List<SourceMap.Tag> tags) {
    List<Place> places = new ArrayList<>();
    Set<SourceCard> entered = new HashSet<>();
    for (Item item : unit.items()) {
      if (!(item.loads().get(0) instanceof Load.Data data)) {
        continue;
      }
      int opCode = data.characters()[0] & Characters.DATA;
      for (SourceCard call = item.card().call();
          item.isInstruction() && call != null && entered.add(call);
          call = call.call()) {
        places.add(
            new Place(
                item.address(), 0, item.mode(), opCode, call.file(), call.line(), copy(call)));
      }
      int length = item.loads().get(item.loads().size() - 1).last() + 1 - data.first();
      SourceCard card = item.card();
      places.add(
          new Place(
              data.first(), length, item.mode(), opCode, card.file(), card.line(), copy(card)));
    }
    return new SourceMap.Unit(unit.unit().header(), places, tags, sourcesOf(places, texts));
  }

  /** Those of some texts that places or their calls are in. */
  static Map<String, String> sourcesOf(List<Place> places, Map<String, String> texts) {
    Set<String> files = new HashSet<>();
    for (Place place : places) {
      files.add(place.file());
      place.calls().forEach(call -> files.add(call.file()));
    }
    Map<String, String> sources = new TreeMap<>(texts);
    sources.keySet().retainAll(files);
    return sources;
  }

  private @Nullable Copy copy(SourceCard card) {
    Call call = calls.get(card.call());
    return call == null
        ? null
        : new Copy(
            call,
            card.text().stripTrailing(),
            program.occurrencesOn(card).stream()
                .map(found -> found.symbol().name())
                .distinct()
                .toList());
  }
}
