/** Who calls a subroutine or a unit, and whom it calls. */
@NullMarked
package org.series200.ui.editor.hierarchy;

import org.jspecify.annotations.NullMarked;
