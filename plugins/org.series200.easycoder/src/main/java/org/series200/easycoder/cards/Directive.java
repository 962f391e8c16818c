package org.series200.easycoder.cards;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The op codes that are not machine instructions. */
public enum Directive {
  DCW("constant", "Define constant with word mark"),
  DC("constant", "Define constant without word mark"),
  DSA("address[,address[,variant]]", "Define symbolic address"),
  RESV("length", "Reserve area"),
  DA("nXs[,Xm][,R]", "Define area"),
  PROG("name[,revision[,visibility]]", "Name the program"),
  SEG("name", "Name the loading unit"),
  EX("start", "End the loading unit"),
  XFR("start", "End the loading unit, keeping its literals pending"),
  END("[start]", "End the program"),
  ORG("address", "Set the location counter"),
  MORG("power of two", "Round the location counter up"),
  LITORG("[address]", "Lay down the literals"),
  ADMODE("2, 3 or 4", "Set the length of addresses"),
  EQU("address", "Give the tag a value"),
  CEQU("#nCoctal", "Give the tag characters, for use as variants"),
  REP("count", "Repeat the next constant"),
  GEN("count,step,...", "Repeat the next instruction"),
  SFX("[character]", "Append a character to tags"),
  XBASE("address", "Set the out-of-sequence base"),
  CLEAR("low,high[,character]", "Clear memory at load time"),
  RANGE("low,high[,mode]", "Declare the memory used"),
  SKIP("H or lines", "Space the listing"),
  SETLIN("number", "Set the next line number");

  private static final Map<String, Directive> BY_NAME =
      Stream.of(values()).collect(Collectors.toMap(Directive::name, directive -> directive));

  private final String form;
  private final String title;

  Directive(String form, String title) {
    this.form = form;
    this.title = title;
  }

  public static Optional<Directive> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  public String form() {
    return form;
  }

  public String title() {
    return title;
  }
}
