/** The views of the machine, and the perspective that holds them. */
@NullMarked
package org.series200.ui.debug.views;

import org.jspecify.annotations.NullMarked;
