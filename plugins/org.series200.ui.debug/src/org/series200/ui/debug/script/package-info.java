/** Launches of operator scripts. */
@NullMarked
package org.series200.ui.debug.script;

import org.jspecify.annotations.NullMarked;
