/** The current profile's coverage, and its colours in the editors. */
@NullMarked
package org.series200.ui.debug.coverage;

import org.jspecify.annotations.NullMarked;
