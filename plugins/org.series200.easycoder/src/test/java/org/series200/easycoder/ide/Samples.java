package org.series200.easycoder.ide;

/** A small project with nested routines, for the tests of several services. */
final class Samples {
  static final String MAIN = "main.ezc";
  static final String TALLY = "library/TALLY.ezc";
  static final String STEP = "library/STEP.ezc";

  private Samples() {}

  static Folder project() {
    return new Folder(
        MAIN,
        """
        00010         PROG  MAIN
        00020         ORG   2000
        00030  START  B     ADDA                FIRST
        00040         B     ADDB
        00050         B     ENTRY
        00060  MULTI  H     START
        00070L ENTRY  TALLY A,COUNT,MULTI
        00080L        TALLY B,COUNT+1
        00090  COUNT  DCW   000
        00100  KONE   DCW   1
        00110         END   START
        """,
        TALLY,
        """
        00010         PROG  TALLY
        00020* COUNTS THE CALLS
        00030*   PARAMETER 1  A LETTER FOR THE TAGS
        00040*   PARAMETER 2  THE COUNTER
        00050*   PARAMETER 3  MULTI, TO COUNT TWICE
        00060  $00    NOP
        00070  ADD$01 SCR   OUT$01+3,70
        00080L        STEP  $02,$03
        00090  OUT$01 B     0
        00100         END
        """,
        STEP,
        """
        00010         PROG  STEP
        00020         A     KONE,$01            BY ONE
        00030         COND  00050,$02,MULTI,5
        00040         A     KONE,$01
        00050         COND  00070,$02,NEVER,5
        00060         S     KONE,$01
        00070         END
        """);
  }
}
