/** What the editor, the debugger and the inspector share, so that none needs another. */
@NullMarked
package org.series200.ui.workbench;

import org.jspecify.annotations.NullMarked;
