/** The views of the machine, and the perspectives that hold them. */
@NullMarked
package org.series200.ui.debug.views;

import org.jspecify.annotations.NullMarked;
