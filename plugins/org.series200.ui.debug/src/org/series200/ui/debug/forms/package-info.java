/** Small dialogs, and the widgets that they and the views share. */
@NullMarked
package org.series200.ui.debug.forms;

import org.jspecify.annotations.NullMarked;
