/** The welcome page, and what a new workspace begins with. */
@NullMarked
package org.series200.ui.editor.welcome;

import org.jspecify.annotations.NullMarked;
