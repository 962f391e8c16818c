/** Dialogs that launch configurations and the control panel share. */
@NullMarked
package org.series200.ui.debug.forms;

import org.jspecify.annotations.NullMarked;
