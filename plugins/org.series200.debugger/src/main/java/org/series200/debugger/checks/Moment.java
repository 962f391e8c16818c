package org.series200.debugger.checks;

/**
 * An instruction that has been executed.
 *
 * @param count how many were executed before it
 * @param end the location after it
 */
record Moment(Site site, long count, int end) {
  Finding blame(Finding.Kind kind, String text) {
    return new Finding(kind, site, count, site.card(), text);
  }
}
