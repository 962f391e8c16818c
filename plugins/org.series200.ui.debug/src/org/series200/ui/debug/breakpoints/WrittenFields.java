package org.series200.ui.debug.breakpoints;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.series200.debugger.fields.Fields;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.cards.TokenKind;
import org.series200.easycoder.ide.SourceServices;
import org.series200.media.Characters;

/** What the debugger calls a field that is written in a source: SFX and parameters rename tags. */
public final class WrittenFields {
  private static final Pattern NAME = Pattern.compile("(?<![A-Z0-9])[A-Z][A-Z0-9]*");

  private static final Set<TokenKind> NAMES =
      Set.of(TokenKind.TAG, TokenKind.LOCATION, TokenKind.AREA_TAG, TokenKind.REGISTER);

  private WrittenFields() {}

  /** Where the tag or index register at a position is written. */
  public static Optional<Range> rangeAt(SourceServices analysis, Position position) {
    return analysis.tagsAt(position).isEmpty()
        ? unresolved(analysis, position)
            .map(
                token ->
                    new Range(
                        new Position(position.getLine(), token.start()),
                        new Position(position.getLine(), token.end())))
        : analysis.nameAt(position);
  }

  /** Several, in a routine whose calls differ. */
  public static List<String> at(SourceServices analysis, Position position) {
    List<String> tags = analysis.tagsAt(position);
    return tags.isEmpty()
        ? unresolved(analysis, position)
            .map(token -> card(analysis, position).substring(token.start(), token.end()))
            .map(Characters::fold)
            .filter(Fields::isField)
            .stream()
            .toList()
        : tags;
  }

  /** A selected field or condition; failing that, the whole operand where the selection begins. */
  public static List<String> chosen(SourceServices analysis, Position start, String selected) {
    boolean usable =
        selected.lines().count() == 1 && (Fields.isField(selected) || Fields.isCondition(selected));
    return usable ? of(analysis, start, selected) : analysis.fieldsAt(start);
  }

  /** For an expression such as {@code NAME+X1} that begins at a position. */
  static List<String> of(SourceServices analysis, Position start, String expression) {
    List<String> fields = List.of("");
    int done = 0;
    String folded = Characters.fold(expression);
    for (Matcher name = NAME.matcher(folded); name.find(); done = name.end()) {
      String before = folded.substring(done, name.start());
      List<String> tags =
          analysis.tagsAt(new Position(start.getLine(), start.getCharacter() + name.start()));
      List<String> meanings = tags.isEmpty() ? List.of(name.group()) : tags;
      fields =
          fields.stream()
              .flatMap(field -> meanings.stream().map(tag -> field + before + tag))
              .toList();
    }
    String rest = folded.substring(done);
    return fields.stream().map(field -> (field + rest).strip()).toList();
  }

  /**
   * What is taken as it is written: an index register, or a tag in a routine that no program of the
   * project calls, as when a launch has made up a version of SCOPE.
   */
  private static Optional<Token> unresolved(SourceServices analysis, Position position) {
    int column = position.getCharacter();
    return CardScanner.scan(card(analysis, position), analysis.format()).stream()
        .filter(token -> NAMES.contains(token.kind()))
        .filter(token -> token.start() <= column && column < token.end())
        .findFirst();
  }

  private static String card(SourceServices analysis, Position position) {
    return analysis.text().lines().skip(position.getLine()).findFirst().orElse("");
  }
}
