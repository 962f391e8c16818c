/** A printer's continuous paper, drawn, scrolled and selected. */
@NullMarked
package org.series200.ui.debug.paper;

import org.jspecify.annotations.NullMarked;
