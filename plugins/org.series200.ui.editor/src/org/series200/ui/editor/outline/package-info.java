/** A source's units, tags and macro calls, as a tree. */
@NullMarked
package org.series200.ui.editor.outline;

import org.jspecify.annotations.NullMarked;
