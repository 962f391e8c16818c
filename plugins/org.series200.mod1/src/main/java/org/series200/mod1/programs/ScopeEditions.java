package org.series200.mod1.programs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Symbol;

/**
 * Chooses between SCOPE's present routines and version 1's, which have other sizes and other inner
 * tags. A program gets the present ones unless they might break it. Otherwise it gets the object
 * code that version 1 gave it, and a warning with the reason. A fixed portion and the coroutines
 * that are loaded into it know each other's addresses, so they get the same edition if they are
 * assembled together. Apart, each gets the one that its partner is likeliest to have.
 */
public final class ScopeEditions {
  private static final String ADVICE =
      "the pair may fail unless SCMAIN has V1 in each, or V2 in each, as parameter 5";

  /** Why the present routines will not do. */
  private record Reason(Place place, String text) {
    Reason(SourceCard card, String text) {
      this(card.outermost().place(card.outermost().opCodeSpan()), text);
    }
  }

  /**
   * One program of a tape.
   *
   * @param given as it was assembled by itself
   * @param earlier with version 1's routines; null if they cannot serve it
   */
  private record Member(int index, ScopeVersion given, @Nullable ScopeVersion earlier) {
    boolean takes(Member other) {
      return (earlier != null && other.earlier != null)
          ? earlier.takes(other.earlier)
          : given.takes(other.given);
    }

    /**
     * The edition that it gets if nothing but the lack of a partner speaks against the present one.
     */
    ScopeVersion apart() {
      return earlier == null || given.repeatsPlainFixedPortion() ? given : earlier;
    }
  }

  private ScopeEditions() {}

  /** The choice as far as a program's own diagnostics show it, which is quick enough for typing. */
  public static Assembly alone(Assembly assembly) {
    var present = new ScopeVersion(assembly);
    if (!present.usesScope()) {
      return assembly;
    }
    if (present.asksForVersion1()) {
      return withVersion1(assembly);
    }
    List<Diagnostic> errors = errors(assembly);
    boolean overlaps =
        assembly.diagnostics().stream()
            .anyMatch(found -> found.problem() == Problem.OVERLAPPING_LOAD);
    if ((errors.isEmpty() && !overlaps) || present.needsPresentRoutines()) {
      return assembly;
    }
    Assembly earlier = withVersion1(assembly);
    if (errors(earlier).size() < errors.size()) {
      List<Place> shared = errors(earlier).stream().map(Diagnostic::place).toList();
      Diagnostic error =
          errors.stream()
              .filter(found -> !shared.contains(found.place()))
              .findFirst()
              .orElse(errors.get(0));
      return warned(
          earlier, new Reason(error.place(), "with the present ones, " + error.message()));
    }
    return !errors.isEmpty() || earlier.hasErrors()
        ? assembly
        : lackOfRoom(List.of(present), List.of(new ScopeVersion(earlier)))
            .map(reason -> warned(earlier, reason))
            .orElse(assembly);
  }

  /**
   * The whole choice, for the programs that go on one tape or deck.
   *
   * @return one assembly for each that is given, and the same one if there is no change
   */
  public static List<Assembly> together(List<Assembly> assemblies) {
    List<Member> left = new ArrayList<>();
    for (int index = 0; index < assemblies.size(); index++) {
      var given = new ScopeVersion(assemblies.get(index));
      if (given.usesScope() && !given.assembly().hasErrors()) {
        left.add(new Member(index, given, earlier(given)));
      }
    }
    List<Member> all = List.copyOf(left);
    List<Assembly> chosen = new ArrayList<>(assemblies);
    while (!left.isEmpty()) {
      List<Member> family = new ArrayList<>(List.of(left.remove(0)));
      for (int i = 0; i < family.size(); i++) {
        Member known = family.get(i);
        left.stream()
            .filter(other -> known.takes(other) || other.takes(known))
            .forEach(family::add);
        left.removeAll(family);
      }
      choose(family, chosen);
      if (family.size() == 1) {
        Member lone = family.get(0);
        chosen.set(lone.index, apart(lone, chosen.get(lone.index), all));
      }
    }
    return chosen;
  }

  private static void choose(List<Member> family, List<Assembly> chosen) {
    List<ScopeVersion> given = family.stream().map(Member::given).toList();
    List<ScopeVersion> earlier =
        family.stream().flatMap(member -> Stream.ofNullable(member.earlier)).toList();
    if (earlier.size() < family.size()) {
      return;
    }
    Optional<String> forced =
        given.stream().filter(ScopeVersion::isOfVersion1).map(ScopeVersion::file).findFirst();
    Optional<Reason> reason = forced.isPresent() ? Optional.empty() : reason(given, earlier);
    String source = forced.or(() -> reason.map(found -> found.place.file())).orElse(null);
    for (int i = 0; source != null && i < family.size(); i++) {
      ScopeVersion program = given.get(i);
      if (!program.isOfVersion1()) {
        var shared =
            new Reason(program.heading(), source + " has them, and the same fixed portion");
        chosen.set(
            family.get(i).index,
            warned(
                earlier.get(i).assembly(),
                reason.filter(found -> source.equals(program.file())).orElse(shared)));
      }
    }
  }

  private static Optional<Reason> reason(List<ScopeVersion> present, List<ScopeVersion> earlier) {
    return first(earlier, ScopeEditions::innerTag)
        .or(() -> first(earlier, fixed -> first(earlier, other -> ownCoroutine(fixed, other))))
        .or(() -> lackOfRoom(present, earlier))
        .or(() -> first(present, ScopeEditions::absoluteAddress))
        .or(() -> disagreement(present, earlier));
  }

  private static Optional<Reason> innerTag(ScopeVersion earlier) {
    return earlier
        .innerTag()
        .map(use -> new Reason(use.card(), use.symbol() + " is one of their inner tags"));
  }

  private static Optional<Reason> absoluteAddress(ScopeVersion present) {
    return present
        .absoluteAddress()
        .map(
            card ->
                new Reason(card, "the present ones lie at an address that this gives as a number"));
  }

  private static Optional<Reason> lackOfRoom(
      List<ScopeVersion> present, List<ScopeVersion> earlier) {
    var now = new ScopeLayout(present);
    var before = new ScopeLayout(earlier);
    return now.overlapNotIn(before)
        .map(
            overlap ->
                new Reason(
                    overlap.lower().card(),
                    "with the present ones, this and line %s of %s both take location %s"
                        .formatted(
                            overlap.upper().card().line(),
                            overlap.upper().card().file(),
                            overlap.upper().first())))
        .or(
            () ->
                now.banks() > before.banks()
                    ? Optional.of(
                        new Reason(
                            now.top().card(),
                            "with the present ones, this needs more than "
                                + before.banks() * ScopeLayout.BANK
                                + " characters of memory"))
                    : Optional.empty());
  }

  /** A tag on which two programs agreed, and no longer do. */
  private static Optional<Reason> disagreement(
      List<ScopeVersion> present, List<ScopeVersion> earlier) {
    for (int fixed = 0; fixed < present.size(); fixed++) {
      for (int other = 0; other < present.size(); other++) {
        if (!earlier.get(fixed).takes(earlier.get(other))) {
          continue;
        }
        for (Symbol symbol : present.get(other).assembly().program().symbols()) {
          String tag = symbol.name();
          if (earlier.get(fixed).value(tag).isPresent()
              && earlier.get(fixed).value(tag).equals(earlier.get(other).value(tag))
              && !present.get(fixed).value(tag).equals(present.get(other).value(tag))) {
            return Optional.of(
                new Reason(
                    symbol.definition().orElseThrow().card(),
                    "with the present ones, %s is not where %s has it"
                        .formatted(tag, present.get(fixed).file())));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The present fixed portion would take a coroutine without a seal for a spoilt one. */
  private static Optional<Reason> ownCoroutine(ScopeVersion fixed, ScopeVersion other) {
    return other.loadedLater().stream()
        .filter(unit -> fixed.takes(other))
        .flatMap(unit -> fixed.entry(other, unit).stream())
        .map(Item::card)
        .filter(card -> !ScopeVersion.isOurs(card))
        .findFirst()
        .map(card -> new Reason(card, "this coroutine is the program's own"));
  }

  /**
   * A program without its partner, which may be on any tape. Version 1's edition is the likelier
   * there, unless the fixed portion has no sections: that is not to be told from a plain version.
   *
   * @param chosen what it has got on other grounds
   */
  private static Assembly apart(Member lone, Assembly chosen, List<Member> all) {
    ScopeVersion program = lone.given;
    Optional<SourceCard> card =
        program.loadedLater().isEmpty() ? program.section() : Optional.of(program.heading());
    boolean hasVersion1 = new ScopeVersion(chosen).isOfVersion1();
    if (card.isEmpty()
        || lone.earlier == null
        || program.asksForVersion1()
        || (hasVersion1 && program.loadedLater().isEmpty())) {
      return chosen;
    }
    var reason =
        new Reason(
            card.get(),
            mismatch(lone, all)
                    .map(why -> why + ". With a partner that is assembled apart, ")
                    .orElseGet(() -> absence(program) + "; assemble them together. Otherwise ")
                + ADVICE);
    if (hasVersion1) {
      return chosen.with(warning(reason, ""));
    }
    return program.repeatsPlainFixedPortion()
        ? chosen.with(
            warning(
                reason,
                "the present SCOPE routines are used, as for a fixed portion without sections: "))
        : warned(lone.earlier.assembly(), reason);
  }

  private static String absence(ScopeVersion program) {
    return program.loadedLater().isEmpty()
        ? "the coroutines to be loaded here are not at hand"
        : "the program that loads this one is not at hand";
  }

  /** How it differs from the program at hand that comes nearest to being its partner. */
  private static Optional<String> mismatch(Member lone, List<Member> all) {
    boolean fixed = lone.given.isFixedPortion();
    ScopeVersion own = lone.apart();
    return all.stream()
        .filter(
            other ->
                fixed
                    ? !other.given.loadedLater().isEmpty()
                        && all.stream().noneMatch(any -> any.takes(other))
                    : other.given.isFixedPortion())
        .map(other -> own.isOfVersion1() && other.earlier != null ? other.earlier : other.given)
        .min(Comparator.comparing(other -> !own.value("DECODE").equals(other.value("DECODE"))))
        .map(other -> fixed ? own.mismatch(other) : other.mismatch(own));
  }

  private static Optional<Reason> first(
      List<ScopeVersion> programs, Function<ScopeVersion, Optional<Reason>> search) {
    return programs.stream().flatMap(program -> search.apply(program).stream()).findFirst();
  }

  private static @Nullable ScopeVersion earlier(ScopeVersion given) {
    if (given.isOfVersion1()) {
      return given;
    }
    Assembly earlier = given.needsPresentRoutines() ? null : withVersion1(given.assembly());
    return earlier == null || earlier.hasErrors() ? null : new ScopeVersion(earlier);
  }

  /** A routine of the user's own still takes the place of the product's. */
  private static Assembly withVersion1(Assembly assembly) {
    Library library = assembly.program().library();
    Library ours = SystemSources.scopeLibrary();
    Map<String, Routine> answers = new HashMap<>();
    for (String name : SystemSources.VERSION_1_ROUTINES) {
      String earlier = SystemSources.inVersion1(name);
      Routine routine =
          library
              .routine(name)
              .filter(found -> !found.file().startsWith(SystemSources.PREFIX))
              .or(() -> ours.routine(earlier))
              .orElseThrow();
      answers.put(name, routine);
      answers.put(earlier, routine);
    }
    return assembly.with(library.answering(answers));
  }

  private static List<Diagnostic> errors(Assembly assembly) {
    return assembly.diagnostics().stream().filter(Diagnostic::isError).toList();
  }

  private static Assembly warned(Assembly earlier, Reason reason) {
    return earlier.with(warning(reason, "version 1's SCOPE routines are used: "));
  }

  private static Diagnostic warning(Reason reason, String outcome) {
    return new Diagnostic(Problem.EARLIER_ROUTINES, reason.place, outcome + reason.text, List.of());
  }
}
