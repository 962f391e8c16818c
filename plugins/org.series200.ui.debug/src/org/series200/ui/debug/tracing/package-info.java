/** Saving a machine's trace and its dump. */
@NullMarked
package org.series200.ui.debug.tracing;

import org.jspecify.annotations.NullMarked;
