package org.series200.easycoder.ide;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.DEFINITION__NAME;
import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.STATEMENT__OP_CODE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.Position;
import org.eclipse.xtext.ide.editor.hierarchy.DefaultHierarchyNode;
import org.eclipse.xtext.ide.editor.hierarchy.DefaultHierarchyNodeReference;
import org.eclipse.xtext.ide.editor.hierarchy.ICallHierarchyBuilder;
import org.eclipse.xtext.ide.editor.hierarchy.IHierarchyNode;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.util.TextRegionWithLineInformation;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.flow.CallGraph;
import org.series200.easycoder.flow.UnitCall;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.language.Index;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.program.Program;
import org.series200.media.brt.UnitName;

/**
 * Builds the hierarchy of subroutines and units. Xtext's own follows the index's references, and
 * cannot tell a call from another use of a tag. A root's URI is that of its source, with the line
 * and column for a fragment, since a subroutine that a macro defines is not in the model.
 */
public final class CallHierarchy implements ICallHierarchyBuilder {
  /** A procedure of one program; or, without these, a unit that no program of the project has. */
  private record Callee(
      String name, @Nullable Assembly assembly, CallGraph.@Nullable Procedure procedure) {}

  /** A node, with what the index's description has no room for. */
  static final class Node extends DefaultHierarchyNode {
    private final Callee callee;

    private Node(Callee callee) {
      this.callee = callee;
    }

    @Override
    protected boolean internalIsRecursive() {
      return Stream.iterate(getParent(), Objects::nonNull, IHierarchyNode::getParent)
          .anyMatch(above -> ((Node) above).callee.equals(callee));
    }
  }

  /** The user data of an element: what else to say of it, and {@link #UNIT} if it is one. */
  static final String DETAIL = "detail";

  static final String UNIT = "unit";

  private final Map<Assembly, CallGraph> graphs = new ConcurrentHashMap<>();
  private CallHierarchyType type = CallHierarchyType.CALLER;
  private @Nullable Analysis analysis;
  private List<Assembly> assemblies = List.of();

  /** Sets the source in which roots are found, and with it the project. */
  public void setResource(Resource resource) {
    analysis = Analysis.of(resource);
    // A routine's callers come first, as the very assemblies in which its cards were found.
    assemblies =
        List.copyOf(
            Stream.concat(analysis.assemblies().stream(), analysis.assembliesOfProject().stream())
                .collect(
                    Collectors.toMap(
                        assembly -> assembly.program().file(),
                        assembly -> assembly,
                        (first, later) -> first,
                        LinkedHashMap::new))
                .values());
  }

  public static URI rootAt(Resource resource, Position position) {
    return resource
        .getURI()
        .appendFragment(
            position.getLine() + ":" + Positions.column(Analysis.of(resource), position));
  }

  @Override
  public CallHierarchyType getHierarchyType() {
    return type;
  }

  @Override
  public void setHierarchyType(CallHierarchyType hierarchyType) {
    type = hierarchyType;
  }

  /** The subroutine or unit that is named there, or else the one that the card is part of. */
  @Override
  public Collection<IHierarchyNode> buildRoots(URI root, IProgressMonitor monitor) {
    Analysis source = Objects.requireNonNull(analysis);
    int[] at = Stream.of(root.fragment().split(":", -1)).mapToInt(Integer::parseInt).toArray();
    Optional<UnitName> unit = Navigation.unitAt(source, at[0], at[1]);
    Stream<Callee> roots =
        unit.isPresent()
            ? units(unit.get())
            : source.assemblies().stream()
                .flatMap(assembly -> around(assembly, source.file(), at[0], at[1]));
    return roots.distinct().<IHierarchyNode>map(callee -> node(callee, null, List.of())).toList();
  }

  private Stream<Callee> around(Assembly assembly, String file, int line, int column) {
    Program program = assembly.program();
    CallGraph graph = graph(assembly);
    List<CallGraph.Procedure> named =
        program.occurrencesAt(file, line, column).stream()
            .flatMap(found -> graph.named(found.symbol()).stream())
            .toList();
    return (named.isEmpty()
            ? program.cardsAt(file, line).stream().map(graph::owner)
            : named.stream())
        .map(found -> callee(assembly, found));
  }

  @Override
  public Collection<IHierarchyNode> buildChildren(IHierarchyNode parent, IProgressMonitor monitor) {
    Callee own = ((Node) parent).callee;
    Map<Callee, List<Place>> children = new LinkedHashMap<>();
    BiConsumer<Callee, Place> add =
        (child, call) -> children.computeIfAbsent(child, absent -> new ArrayList<>()).add(call);
    boolean callers = type == CallHierarchyType.CALLER;
    for (Assembly assembly : parent.isRecursive() ? List.<Assembly>of() : assemblies) {
      boolean home = assembly.equals(own.assembly);
      for (CallGraph.Call call : home ? graph(assembly).calls() : List.<CallGraph.Call>of()) {
        if ((callers ? call.to() : call.from()).equals(own.procedure)) {
          SourceCard card = call.card();
          add.accept(
              callee(assembly, callers ? call.from() : call.to()),
              card.place(card.span(card.operands().get(0))));
        }
      }
      for (UnitCall call : callers || home ? UnitCall.in(assembly.code()) : List.<UnitCall>of()) {
        if (callers && isUnit(own) && call.unit().toString().equals(own.name)) {
          add.accept(callee(assembly, graph(assembly).owner(call.card())), call.place());
        } else if (!callers && graph(assembly).owner(call.card()).equals(own.procedure)) {
          units(call.unit()).forEach(unit -> add.accept(unit, call.place()));
        }
      }
    }
    return children.entrySet().stream()
        .<IHierarchyNode>map(child -> node(child.getKey(), parent, child.getValue()))
        .toList();
  }

  private CallGraph graph(Assembly assembly) {
    return graphs.computeIfAbsent(
        assembly, absent -> new CallGraph(assembly.program(), assembly.code()));
  }

  private Callee callee(Assembly assembly, CallGraph.Procedure procedure) {
    return new Callee(graph(assembly).name(procedure), assembly, procedure);
  }

  private static boolean isUnit(Callee callee) {
    return callee.procedure == null || callee.procedure.entry() == null;
  }

  /** Several, if versions of a program differ only in visibility. */
  private Stream<Callee> units(UnitName name) {
    List<Callee> found =
        assemblies.stream()
            .flatMap(
                assembly ->
                    IntStream.range(0, assembly.code().units().size())
                        .filter(unit -> assembly.code().units().get(unit).name().equals(name))
                        .mapToObj(unit -> callee(assembly, new CallGraph.Procedure(unit, null))))
            .toList();
    return found.isEmpty() ? Stream.of(new Callee(name.toString(), null, null)) : found.stream();
  }

  private Node node(Callee callee, @Nullable IHierarchyNode parent, List<Place> calls) {
    Analysis source = Objects.requireNonNull(analysis);
    Map<String, String> data = new HashMap<>(Map.of(DETAIL, "not in this project"));
    EObject object = source.source().result().getRootASTElement();
    Assembly assembly = callee.assembly;
    CallGraph.Procedure procedure = callee.procedure;
    if (assembly != null && procedure != null) {
      ObjectUnit unit = assembly.code().units().get(procedure.unit());
      SourceCard entry = procedure.entry();
      data.put(
          DETAIL,
          (entry == null ? "" : unit.name() + ", ")
              + (entry == null ? assembly.program().file() : entry.file()));
      Optional<Place> place =
          entry == null
              ? unit.heading().map(Index::heading)
              : Optional.of(
                  entry.place(
                      entry.span(
                          entry.statement().getLocation() == null
                              ? entry.statement()
                              : entry.statement().getLocation(),
                          entry.statement().getLocation() == null
                              ? STATEMENT__OP_CODE
                              : DEFINITION__NAME)));
      place.ifPresent(
          found ->
              data.putAll(
                  Index.placeData(
                      source,
                      isUnit(callee) ? Index.Kind.UNIT : Index.Kind.SUBROUTINE,
                      unit.name().toString(),
                      found)));
      object =
          Optional.ofNullable(entry)
              .or(unit::heading)
              .<EObject>map(card -> card.outermost().statement())
              .orElse(object);
    }
    if (isUnit(callee)) {
      data.put(UNIT, "");
    }
    var node = new Node(callee);
    node.setElement(EObjectDescription.create(QualifiedName.create(callee.name), object, data));
    node.setParent(parent);
    node.setMayHaveChildren(!node.isRecursive());
    for (Place call : Positions.sorted(calls.stream())) {
      var region =
          new TextRegionWithLineInformation(
              call.startIndex(), call.endIndex() - call.startIndex(), call.line(), call.line());
      node.getReferences()
          .add(
              new DefaultHierarchyNodeReference(
                  call.card(), region, Positions.location(source, call)));
    }
    return node;
  }
}
