package org.series200.debugger.panel;

/** One of the control panel's buttons, each of which is its own lamp. */
public sealed interface PanelKey permits PanelButton, Band.Bit {
  /** No two have the same. */
  String title();

  String help();
}
