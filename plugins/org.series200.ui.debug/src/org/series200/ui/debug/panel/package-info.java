/** The drawn control panel, the notice beneath it, and what their menu asks. */
@NullMarked
package org.series200.ui.debug.panel;

import org.jspecify.annotations.NullMarked;
