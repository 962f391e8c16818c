package org.series200.machine.processor;

import org.series200.machine.instructions.AddressMode;
import org.series200.media.Punctuation;

/** The control registers and indicators. Registers go by the variants that SCR and LCR use. */
public final class Registers {
  public static final int CSR = 064;
  public static final int EIR = 066;
  public static final int AAR = 067;
  public static final int BAR = 070;
  public static final int IIR = 076;
  public static final int SR = 077;

  /** The widest address. */
  public static final int MAX_VALUE = (1 << 19) - 1;

  // The instruction groups read and write these directly: they are the processor's inner loop.
  int sr;
  int aar;
  int bar;
  int variant;
  AddressMode mode = AddressMode.TWO;
  int mask = AddressMode.TWO.mask();
  boolean trapMode;
  boolean sMode;

  /** "A ≤ B". */
  boolean lowOrEqual;

  boolean equal;
  boolean zeroBalance;
  boolean overflow;

  /** Switch 1 is the low bit. */
  int senseSwitches;

  private final int[] others = new int[64];

  /** Where the last branch to be taken ended. It is for probes, and no part of the state. */
  int branchedFrom;

  Registers() {}

  public int get(int register) {
    return switch (register) {
      case SR -> sr;
      case AAR -> aar;
      case BAR -> bar;
      default -> others[register];
    };
  }

  public void set(int register, int value) {
    switch (register) {
      case SR -> sr = value & MAX_VALUE;
      case AAR -> aar = value & MAX_VALUE;
      case BAR -> bar = value & MAX_VALUE;
      default -> others[register] = value & MAX_VALUE;
    }
  }

  public int variant() {
    return variant;
  }

  public AddressMode mode() {
    return mode;
  }

  public void setMode(AddressMode mode) {
    this.mode = mode;
    mask = mode.mask();
  }

  public boolean trapMode() {
    return trapMode;
  }

  public boolean sMode() {
    return sMode;
  }

  public boolean zeroBalance() {
    return zeroBalance;
  }

  public boolean overflow() {
    return overflow;
  }

  /** The last comparison: negative for B&lt;A, zero for B=A, positive for B&gt;A. */
  public int comparison() {
    return equal ? 0 : lowOrEqual ? 1 : -1;
  }

  /** Switches count from 1 to 8. */
  public boolean sense(int number) {
    return (senseSwitches & (1 << (number - 1))) != 0;
  }

  public void setSense(int number, boolean on) {
    int bit = 1 << (number - 1);
    senseSwitches = on ? senseSwitches | bit : senseSwitches & ~bit;
  }

  void compared(int bMinusA) {
    lowOrEqual = bMinusA >= 0;
    equal = bMinusA == 0;
  }

  /** Whether the last comparison is among those selected: 01 B&lt;A, 02 B=A, 04 B&gt;A. */
  boolean comparisonIn(int conditions) {
    return (conditions & ((lowOrEqual ? 0 : 1) | (equal ? 2 : 0) | (lowOrEqual && !equal ? 4 : 0)))
        != 0;
  }

  /** Leaves the return address in BAR, where {@code SCR x,70} finds it. */
  void branch() {
    branchedFrom = sr;
    bar = sr;
    sr = aar;
  }

  void exchangeSequenceWith(int register) {
    int target = others[register];
    others[register] = sr;
    sr = target;
  }

  /** A register with only the bits that the address mode reaches replaced. */
  int withinBank(int register, int address) {
    return (register & ~mask) | (address & mask);
  }

  /** The modes and indicators as the one character that SVI stores. */
  int indicators() {
    return (trapMode ? Punctuation.ITEM_MARK : 0)
        | mode.variant()
        | (overflow ? 010 : 0)
        | (zeroBalance ? 04 : 0)
        | (lowOrEqual ? 02 : 0)
        | (equal ? 01 : 0);
  }

  void setIndicators(int character) {
    trapMode = Punctuation.hasItemMark(character);
    setMode(AddressMode.ofVariant(character));
    overflow = (character & 010) != 0;
    zeroBalance = (character & 04) != 0;
    lowOrEqual = (character & 02) != 0;
    equal = (character & 01) != 0;
  }

  void initialize() {
    var fresh = new Registers();
    fresh.senseSwitches = senseSwitches;
    copy(fresh);
  }

  Runnable save() {
    var saved = new Registers();
    saved.copy(this);
    return () -> copy(saved);
  }

  private void copy(Registers from) {
    sr = from.sr;
    aar = from.aar;
    bar = from.bar;
    variant = from.variant;
    setIndicators(from.indicators());
    sMode = from.sMode;
    senseSwitches = from.senseSwitches;
    System.arraycopy(from.others, 0, others, 0, others.length);
  }
}
