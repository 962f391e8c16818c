/** Rename, as a refactoring. */
@NullMarked
package org.series200.ui.editor.rename;

import org.jspecify.annotations.NullMarked;
