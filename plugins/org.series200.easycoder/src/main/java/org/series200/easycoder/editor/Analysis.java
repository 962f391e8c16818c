package org.series200.easycoder.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.assembler.MonitorArea;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.cards.TokenKind;
import org.series200.easycoder.syntax.ParsedSource;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.easycoder.syntax.easycoder.Word;
import org.series200.machine.instructions.Variants;
import org.series200.media.Characters;

/** A source, parsed and assembled once for all the editor's services. */
public final class Analysis {
  private final String text;
  private final ParsedSource source;
  private final Assembly assembly;
  private final List<MonitorArea.Field> fields;
  private final int firstFreeLocation;
  private final Occurrences occurrences;
  private @Nullable List<Segments.Segment> segments;

  public Analysis(Assembler assembler, String file, String text) {
    this.text = text;
    source = Assembler.parse(text);
    assembly = assembler.assemble(file, text, source);
    fields = assembler.monitor().map(MonitorArea::fields).orElse(List.of());
    firstFreeLocation = assembler.monitor().map(area -> area.lastReserved() + 1).orElse(0);
    occurrences = new Occurrences(source);
  }

  public String text() {
    return text;
  }

  public Assembly assembly() {
    return assembly;
  }

  public Occurrences occurrences() {
    return occurrences;
  }

  /** The first call links the model, which takes about half as long as the assembly did. */
  public synchronized List<Segments.Segment> segments() {
    if (segments == null) {
      segments = Segments.of(this);
    }
    return segments;
  }

  public CardFormat format() {
    return source.format();
  }

  /** A line, counted from 0; empty beyond the last. */
  public String card(int line) {
    return line < source.lines().size() ? source.lines().get(line) : "";
  }

  int firstFreeLocation() {
    return firstFreeLocation;
  }

  ParsedSource source() {
    return source;
  }

  List<MonitorArea.Field> communicationArea() {
    return fields;
  }

  Optional<Statement> statement(int line) {
    return line < source.statements().size()
        ? Optional.of(source.statements().get(line))
        : Optional.empty();
  }

  boolean hasOpCode(int line, Directive directive) {
    return statement(line).map(Statement::getOpCode).filter(directive.name()::equals).isPresent();
  }

  Optional<Mnemonic> mnemonic(int line) {
    return statement(line)
        .filter(statement -> statement.getType() == null)
        .map(Statement::getOpCode)
        .flatMap(Mnemonic::named);
  }

  /** Which operand a column is in or next to, counted from 0. */
  int operandIndex(int line, int column) {
    return (int)
        CardScanner.scan(card(line), format()).stream()
            .filter(token -> token.kind() == TokenKind.COMMA && token.end() <= column)
            .count();
  }

  /** What an operand of an instruction can mean as a variant; empty for an address. */
  Optional<Map<Integer, String>> variantMeanings(int line, int index) {
    Mnemonic mnemonic = mnemonic(line).orElse(null);
    List<Operand> operands =
        statement(line).<List<Operand>>map(Statement::getOperands).orElse(List.of());
    int addresses = mnemonic == null ? 0 : mnemonic.addresses(Math.max(index + 1, operands.size()));
    if (mnemonic == null || mnemonic.op() == null || index < addresses) {
      return Optional.empty();
    }
    List<Integer> earlier =
        operands.stream()
            .limit(index)
            .skip(addresses)
            .map(operand -> operand instanceof Word word ? Characters.parse(word.getText()) : -1)
            .toList();
    return Optional.of(Variants.meanings(mnemonic.op(), earlier));
  }
}
