/** Small dialogs, and the widgets that they and the views share. */
@NullMarked
package org.series200.ui.workbench.forms;

import org.jspecify.annotations.NullMarked;
