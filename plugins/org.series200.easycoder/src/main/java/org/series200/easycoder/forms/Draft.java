package org.series200.easycoder.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;

/** A source being turned into cards, and what has been found out about it so far. */
final class Draft {
  private final List<String> written;
  private final Map<Form, Integer> forms = new EnumMap<>(Form.class);
  private final List<Recovery.Doubt> doubts = new ArrayList<>();
  private List<Line> lines = new ArrayList<>();
  private CardFormat format;

  Draft(String text) {
    written = text.lines().toList();
    for (String line : written) {
      lines.add(new Line(lines.size(), 0, CardText.visible(line)));
    }
    format = CardFormat.STANDARD;
  }

  List<Line> lines() {
    return lines;
  }

  void replace(List<Line> changed) {
    lines = new ArrayList<>(changed);
  }

  void change(UnaryOperator<Line> change) {
    lines.replaceAll(change);
  }

  /** The format that the cards are laid out in, whatever their PROG card says. */
  CardFormat format() {
    return format;
  }

  void layOutIn(CardFormat chosen) {
    format = chosen;
  }

  void found(Form form, Line line) {
    forms.merge(form, line.origin(), Math::min);
  }

  void doubt(Line line, String message) {
    doubts.add(new Recovery.Doubt(line.origin(), message));
  }

  Recovery finish() {
    List<String> cards = new ArrayList<>();
    Set<Integer> changed = new HashSet<>();
    Set<Integer> kept = new HashSet<>();
    for (Line line : lines) {
      String card = CardText.clean(line.text());
      cards.add(card);
      (card.equals(CardText.clean(written.get(line.origin()))) ? kept : changed).add(line.origin());
    }
    IntStream.range(0, written.size()).filter(line -> !kept.contains(line)).forEach(changed::add);
    return new Recovery(
        List.copyOf(cards),
        format,
        forms.entrySet().stream()
            .findFirst()
            .map(e -> new Recovery.Cause(e.getKey(), e.getValue())),
        Set.copyOf(changed),
        doubts.stream().sorted(Comparator.comparingInt(Recovery.Doubt::line)).toList());
  }
}
