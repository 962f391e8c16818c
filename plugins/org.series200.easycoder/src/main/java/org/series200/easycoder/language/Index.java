package org.series200.easycoder.language;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IDefaultResourceDescriptionStrategy;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.IReferenceDescription;
import org.eclipse.xtext.util.IAcceptor;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.flow.CallGraph;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.TagValue;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Symbol;
import org.series200.media.brt.UnitName;

/**
 * What a source puts in the index: a program's units and tags, those that its macro calls define
 * included; or a routine's name. The model has no object for some of these, so each carries its
 * place.
 */
public final class Index implements IDefaultResourceDescriptionStrategy {
  /** What a name stands for. */
  public enum Kind {
    UNIT,
    ROUTINE,
    SUBROUTINE,
    INSTRUCTION,
    FIELD,
    VALUE
  }

  /**
   * What a description says.
   *
   * @param container the unit that has a tag; otherwise the file
   * @param line with {@code start} and {@code end}, where the name is in the file at {@code uri},
   *     from 0
   */
  public record Entry(
      String name, Kind kind, String container, String uri, int line, int start, int end) {
    public static boolean isPlaced(IEObjectDescription description) {
      return description.getUserData("range") != null;
    }

    public static Entry of(IEObjectDescription description) {
      int[] range =
          Stream.of(description.getUserData("range").split(" ", -1))
              .mapToInt(Integer::parseInt)
              .toArray();
      return new Entry(
          description.getName().getLastSegment(),
          Kind.valueOf(description.getUserData("kind")),
          description.getUserData("container"),
          description.getUserData("uri"),
          range[0],
          range[1],
          range[2]);
    }
  }

  @Override
  public boolean createEObjectDescriptions(EObject root, IAcceptor<IEObjectDescription> acceptor) {
    Analysis analysis = Analysis.of(root.eResource());
    analysis
        .routine()
        .ifPresent(
            routine ->
                acceptor.accept(
                    describe(
                        analysis,
                        QualifiedName.create(routine.name()),
                        Kind.ROUTINE,
                        analysis.file(),
                        routine.place(),
                        root)));
    Assembly assembly = analysis.assembly().orElse(null);
    if (assembly == null) {
      return false;
    }
    ObjectCode code = assembly.code();
    for (ObjectUnit unit : code.units()) {
      unit.heading()
          .ifPresent(
              card ->
                  acceptor.accept(
                      describe(
                          analysis,
                          name(unit.name()),
                          Kind.UNIT,
                          analysis.file(),
                          heading(card),
                          card.outermost().statement())));
    }
    for (Symbol symbol : assembly.program().symbols()) {
      symbol
          .definition()
          .ifPresent(
              definition -> {
                SourceCard card = definition.card();
                acceptor.accept(
                    describe(
                        analysis,
                        QualifiedName.create(assembly.name(), symbol.name()),
                        kind(code, definition),
                        code.units().get(code.unitOf(card)).name().toString(),
                        definition.place(),
                        card.call() == null ? definition.node() : card.outermost().statement()));
              });
    }
    return false;
  }

  /** No tag leaves its program, so there are none. Routines and units are imported by name. */
  @Override
  public boolean createReferenceDescriptions(
      EObject from, @Nullable URI container, IAcceptor<IReferenceDescription> acceptor) {
    return false;
  }

  static QualifiedName name(UnitName unit) {
    return QualifiedName.create(unit.toString());
  }

  /** Where a unit is named, given its {@link ObjectUnit#heading}. */
  public static Place heading(SourceCard card) {
    boolean named =
        (card.is(Directive.SEG) || card.is(Directive.PROG)) && !card.operands().isEmpty();
    return card.place(named ? card.span(card.operands().get(0)) : card.opCodeSpan());
  }

  public static Kind kind(ObjectCode code, Occurrence definition) {
    SourceMap.Tag tag = code.value(definition.symbol()).map(TagValue::tag).orElse(null);
    if (tag == null || tag.length() == 0) {
      return Kind.VALUE;
    }
    if (!tag.instruction()) {
      return Kind.FIELD;
    }
    return tag.value() == tag.leftmost()
            && code.item(definition.card()).filter(CallGraph::isEntry).isPresent()
        ? Kind.SUBROUTINE
        : Kind.INSTRUCTION;
  }

  /** A card from its op code on, as a short description of its tag. */
  public static String statement(SourceCard card) {
    return CardFormat.columns(card.text(), card.format().opCode(), CardFormat.COLUMNS)
        .strip()
        .replaceAll("  +", "  ");
  }

  private static IEObjectDescription describe(
      Analysis analysis,
      QualifiedName name,
      Kind kind,
      String container,
      Place place,
      EObject object) {
    return EObjectDescription.create(name, object, placeData(analysis, kind, container, place));
  }

  /** The user data that {@link Entry} reads. */
  public static Map<String, String> placeData(
      Analysis analysis, Kind kind, String container, Place place) {
    return Map.of(
        "kind",
        kind.name(),
        "container",
        container,
        "uri",
        analysis.project().uri(place.file()),
        "range",
        place.line() + " " + place.startIndex() + " " + place.endIndex());
  }
}
