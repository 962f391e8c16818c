/** Brings each way of editing by hand to the rules that keep the fields in their columns. */
@NullMarked
package org.series200.ui.editor.typing;

import org.jspecify.annotations.NullMarked;
