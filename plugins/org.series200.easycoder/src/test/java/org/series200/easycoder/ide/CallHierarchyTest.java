package org.series200.easycoder.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CallHierarchyTest {
  private final Folder folder =
      new Folder(
          "main.ezc",
          """
          00010         PROG  MAIN
          00020         ORG   2000
          00030  START  B     READ
          00040         BCE   SHOW,FLAG,1
          00050  FAIL   MCW   @P2@,75
          00060         B     130
          00070  READ   SCR   READX+3,70
          00080         BCE   LATE,FLAG,2
          00090         BCE   FAIL,FLAG,3
          00100  READX  B     0
          00110  LATE   B     PRINT
          00120         B     READ
          00130         B     READX
          00140  SHOW   SCR   SHOWX+3,70
          00150  SHOWX  B     0
          00160  PRINT  EQU   SHOW
          00170  FLAG   DCW   1
          00180         EX    START
          00190         SEG   P2
          00200  NEXT   B     SHOW
          00210         MCW   @OTHER @,73
          00220         MCW   @01@,75
          00230         B     130
          00240         MCW   @ZZ@,75
          00250         B     130
          00260         END   NEXT
          """,
          "other.ezc",
          """
          00010         PROG  OTHER
          00020         ORG   3000
          00030  GO     MCW   @MAIN  @,73
          00040         MCW   @P2@,75
          00050         B     130
          00060         END   GO
          """);

  private static List<String> names(CallNode parent) {
    return parent.children().stream()
        .map(
            child ->
                child.name()
                    + (child.isRecursive() ? " again" : "")
                    + " "
                    + child.calls().stream()
                        .map(call -> call.getRange().getStart().getLine() + 1)
                        .toList())
        .toList();
  }

  private CallNode callers(String at) {
    return folder.open("main.ezc").callers(folder.at("main.ezc", at)).orElseThrow();
  }

  private CallNode callees(String at) {
    return folder.open("main.ezc").callees(folder.at("main.ezc", at)).orElseThrow();
  }

  @Test
  void subroutineIsCalledFromUnitsAndFromCodeBehindAnothersExit() {
    CallNode show = callers("SHOW,FLAG");
    assertEquals("main.ezc:14 SHOW", folder.describe(show.location().orElseThrow()));
    assertEquals(List.of("MAIN:01 [4]", "READ [11]", "MAIN:P2 [20]"), names(show));
    assertEquals(List.of("MAIN:01 [3]", "READ again [12]"), names(show.children().get(1)));
    assertEquals(List.of(), names(show.children().get(1).children().get(1)));
  }

  @Test
  void errorExitDoesNotMakeTheUnitsCallsTheSubroutines() {
    assertEquals(List.of("SHOW [11]", "READ again [12]"), names(callees("00090")));
    assertEquals(List.of("READ [3]", "SHOW [4]", "MAIN:P2 [5]"), names(callees("00060")));
  }

  @Test
  void loaderCallsJoinTheUnitsOfTheProject() {
    assertEquals(List.of("MAIN:01 [5]", "OTHER:01 [4]"), names(callers("SEG   |P2")));
    CallNode second = callees("@P2@");
    assertEquals(List.of("SHOW [20]", "OTHER:01 [22]", "OTHER:ZZ [24]"), names(second));
    assertEquals(Optional.empty(), second.children().get(2).location());
    assertEquals(
        List.of("main.ezc:19 P2"),
        folder.describe(folder.open("main.ezc").definitions(folder.at("main.ezc", "@P2@"))));
    assertEquals(
        List.of("main.ezc:5 @P2@", "main.ezc:19 P2", "other.ezc:4 @P2@"),
        folder.describe(folder.open("main.ezc").references(folder.at("main.ezc", "SEG   |P2"))));
  }

  @Test
  void subroutinesThatAMacroDefinesAreInIt() {
    Folder macros = Samples.project();
    CallNode root =
        macros.open(Samples.MAIN).callees(macros.at(Samples.MAIN, "00020")).orElseThrow();
    assertEquals(List.of("ADDA [3]", "ADDB [4]"), names(root));
    assertEquals(
        Samples.TALLY + ":7 ADD$01",
        macros.describe(root.children().get(1).location().orElseThrow()));
  }
}
