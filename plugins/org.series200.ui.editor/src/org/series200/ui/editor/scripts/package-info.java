/** What the Generic Editor is given for operator scripts. */
@NullMarked
package org.series200.ui.editor.scripts;

import org.jspecify.annotations.NullMarked;
