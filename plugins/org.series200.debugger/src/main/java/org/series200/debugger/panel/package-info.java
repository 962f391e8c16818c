/** The control panel as an operator works it: its buttons, its lamps, and a guide to them. */
@NullMarked
package org.series200.debugger.panel;

import org.jspecify.annotations.NullMarked;
