package org.series200.easycoder.editor;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.DEFINITION__NAME;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.syntax.ParsedSource;
import org.series200.easycoder.syntax.easycoder.Definition;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.easycoder.syntax.easycoder.TagReference;
import org.series200.easycoder.syntax.easycoder.Word;

/** Where each tag is defined and used, from the model's cross-references. */
public final class Occurrences {
  /** A tag, its definition, and its uses in the order of the source. */
  public record Tag(String name, Range definition, List<Range> uses) {
    public List<Range> all() {
      return Stream.concat(Stream.of(definition), uses.stream()).toList();
    }
  }

  private final ParsedSource source;
  private @Nullable List<Tag> tags;

  Occurrences(ParsedSource source) {
    this.source = source;
  }

  public Optional<Tag> at(int line, int column) {
    return all().stream()
        .filter(
            tag ->
                tag.definition.touches(line, column)
                    || tag.uses.stream().anyMatch(use -> use.touches(line, column)))
        .findFirst();
  }

  public Optional<Tag> named(String name) {
    return all().stream().filter(tag -> tag.name.equals(name)).findFirst();
  }

  /** Linking changes the model, so it is done once, when first wanted, by one thread. */
  synchronized List<Tag> all() {
    if (tags == null) {
      tags = link();
    }
    return tags;
  }

  private List<Tag> link() {
    Map<Definition, Tag> found = new LinkedHashMap<>();
    List<Statement> statements = source.statements();
    for (int line = 0; line < statements.size(); line++) {
      for (Definition definition :
          EcoreUtil2.getAllContentsOfType(statements.get(line), Definition.class)) {
        if (Character.isLetter(definition.getName().charAt(0))) {
          found.put(
              definition,
              new Tag(
                  definition.getName(),
                  range(line, source.span(line, definition, DEFINITION__NAME)),
                  new ArrayList<>()));
        }
      }
    }
    for (int line = 0; line < statements.size(); line++) {
      for (TagReference reference :
          EcoreUtil2.getAllContentsOfType(statements.get(line), TagReference.class)) {
        Tag tag = found.get(source.definition(reference));
        if (tag != null) {
          tag.uses.add(range(line, source.span(line, reference)));
        }
      }
      addParameters(line, found.values());
    }
    return List.copyOf(found.values());
  }

  /** A macro call's parameters are only text to the parser, but they can name tags. */
  private void addParameters(int line, Collection<Tag> known) {
    Statement statement = source.statements().get(line);
    for (Operand operand :
        statement.getType() == null ? List.<Operand>of() : statement.getOperands()) {
      if (operand instanceof Word word && !word.getText().matches("[@#=].*")) {
        int start = source.span(line, word).start();
        for (Matcher name = Pattern.compile("[A-Z0-9]+").matcher(word.getText()); name.find(); ) {
          var use = new Range(line, start + name.start(), start + name.end());
          String written = name.group();
          known.stream()
              .filter(tag -> tag.name.equals(written))
              .findFirst()
              .ifPresent(tag -> tag.uses.add(use));
        }
      }
    }
  }

  private static Range range(int line, ParsedSource.Span span) {
    return new Range(line, span.start(), span.end());
  }
}
