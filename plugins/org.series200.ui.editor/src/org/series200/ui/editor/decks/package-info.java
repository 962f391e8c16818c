/** The editor of text decks. */
@NullMarked
package org.series200.ui.editor.decks;

import org.jspecify.annotations.NullMarked;
