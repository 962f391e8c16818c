/** Easycoder projects: nature, builder, wizards and examples. */
@NullMarked
package org.series200.ui.editor.project;

import org.jspecify.annotations.NullMarked;
