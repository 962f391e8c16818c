package org.series200.easycoder.checks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.media.Characters;

/** Finds an instruction whose operands go on after a blank, where they are taken for remarks. */
final class CutOperands {
  private static final String TERM = "([A-Z][A-Z0-9]*|[0-9]+)";

  /** What follows has to look like operands to its end, since remarks are free to begin anyhow. */
  private static final Pattern REST =
      Pattern.compile("( {1,2})(([,+-]) ?)?(" + TERM + "([,+-]" + TERM + "){0,20})(?=$| {2})");

  private static final Pattern TAG = Pattern.compile("[A-Z][A-Z0-9]*");

  private CutOperands() {}

  static void check(Program program, SourceCard card, Diagnostics diagnostics) {
    List<Operand> operands = card.operands();
    String remarks = card.statement().getRemarks();
    // Most remarks stand well apart, which is quicker seen than where the operands end.
    if (operands.isEmpty() || remarks == null || card.text().endsWith("   " + remarks)) {
      return;
    }
    int end = card.span(operands.get(operands.size() - 1)).end();
    String text = Characters.fold(card.text()).stripTrailing();
    Matcher rest = REST.matcher(text).region(Math.min(end, text.length()), text.length());
    if (!rest.lookingAt()) {
      return;
    }
    Optional<Mnemonic> mnemonic =
        Optional.ofNullable(card.statement().getOpCode()).flatMap(Mnemonic::named);
    List<String> tags = TAG.matcher(rest.group(4)).results().map(MatchResult::group).toList();
    boolean known =
        tags.stream()
            .allMatch(
                tag -> CardFormat.REGISTER.matcher(tag).matches() || program.defines(card, tag));
    boolean continues =
        rest.group(3) != null
            ? mnemonic.isPresent()
            : !tags.isEmpty()
                && rest.group(1).length() == 1
                && operands.size() == 1
                && mnemonic.filter(CutOperands::takesTwoAddresses).isPresent();
    if (known && continues) {
      diagnostics.report(
          Problem.CUT_OPERANDS,
          card,
          new Span(rest.end(1), rest.end()),
          "a blank ends the operands, so this is remarks; "
              + (rest.group(3) == null
                  ? "if it is an operand, put a comma for the blank"
                  : "close it up"));
    }
  }

  private static boolean takesTwoAddresses(Mnemonic mnemonic) {
    return mnemonic.form().startsWith("A,B") && !Set.of("H", "NOP").contains(mnemonic.name());
  }
}
