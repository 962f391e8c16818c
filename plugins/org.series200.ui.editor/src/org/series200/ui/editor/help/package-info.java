/** The manual's pages inside the workbench. */
@NullMarked
package org.series200.ui.editor.help;

import org.jspecify.annotations.NullMarked;
