package org.series200.debugger.trace;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Field;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.fields.KnownTags;
import org.series200.easycoder.cards.CardFormat;
import org.series200.media.Characters;
import org.series200.media.Octal;

/**
 * What a breakpoint logs: a text with fields and conditions in braces, such as {@code {NAME} has
 * {HOURS:d} hours}. A field gives its characters, and an index register its value. {@code :d},
 * {@code :b} and {@code :o} ask for decimal, binary and octal. A doubled brace stands for itself.
 */
public record LogMessage(String text) {
  private static final Pattern PART = Pattern.compile("\\{\\{|}}|\\{([^{}]*?)(:[dboDBO])?}|[{}]");

  /** One that shows some fields. */
  public static LogMessage showing(List<String> fields) {
    return new LogMessage(
        fields.isEmpty()
            ? "here"
            : fields.stream()
                .map(field -> field + "={" + field + "}")
                .collect(Collectors.joining(" ")));
  }

  /** A part that has no value says why in its place. */
  public String in(Fields fields) {
    return replaced(
        part -> part.group(1) == null ? part.group().substring(0, 1) : value(part, fields));
  }

  /** Why a part is sure to have no value, if one is. */
  public Optional<String> objection(KnownTags tags) {
    return PART.matcher(text).results().flatMap(part -> objection(part, tags).stream()).findFirst();
  }

  /** With other names for some of the tags in its braces. */
  public String renamed(Map<String, String> names) {
    return replaced(
        part ->
            part.group(1) == null
                ? part.group()
                : "{" + Fields.renamed(part.group(1), names) + form(part) + "}");
  }

  private String replaced(Function<MatchResult, String> replacement) {
    return PART.matcher(text).replaceAll(part -> Matcher.quoteReplacement(replacement.apply(part)));
  }

  private static Optional<String> objection(MatchResult part, KnownTags tags) {
    String expression = part.group(1);
    if (expression == null) {
      return Optional.of("a brace has no partner; to log one, double it")
          .filter(reason -> part.group().length() == 1);
    }
    Optional<String> reason =
        Fields.isCondition(expression)
            ? tags.objectionToCondition(expression)
            : tags.objectionToField(expression);
    return reason.map(words -> "in " + part.group() + ", " + words);
  }

  private static String value(MatchResult part, Fields fields) {
    String expression = part.group(1);
    try {
      if (Fields.isCondition(expression)) {
        return Boolean.toString(fields.holds(expression));
      }
      Field field = fields.field(expression);
      boolean register = CardFormat.REGISTER.matcher(Characters.fold(expression).strip()).matches();
      return switch (form(part).toLowerCase(Locale.ROOT)) {
        case ":d" -> field.decimal().map(BigInteger::toString).orElse("@" + field.text() + "@");
        case ":b" -> field.binary().toString();
        case ":o" -> Octal.data(field.characters());
        default -> register ? field.binary().toString() : field.text();
      };
    } catch (ExpressionException e) {
      return "(" + e.reason() + ")";
    }
  }

  private static String form(MatchResult part) {
    return Objects.requireNonNullElse(part.group(2), "");
  }
}
