/** Run tapes and decks as a whole, and the operator's procedures for them. */
@NullMarked
package org.series200.mod1.operating;

import org.jspecify.annotations.NullMarked;
