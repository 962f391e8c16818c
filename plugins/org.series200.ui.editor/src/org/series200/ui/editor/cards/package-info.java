/** Adapts the editor services to Eclipse's Generic Editor. */
@NullMarked
package org.series200.ui.editor.cards;

import org.jspecify.annotations.NullMarked;
