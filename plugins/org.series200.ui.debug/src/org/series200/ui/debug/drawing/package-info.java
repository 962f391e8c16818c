/** A canvas of equipment that is drawn at any size, and whose controls work like widgets. */
@NullMarked
package org.series200.ui.debug.drawing;

import org.jspecify.annotations.NullMarked;
