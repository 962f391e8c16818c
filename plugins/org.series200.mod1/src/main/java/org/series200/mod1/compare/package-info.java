/** How the units of two run tapes or decks differ. */
@NullMarked
package org.series200.mod1.compare;

import org.jspecify.annotations.NullMarked;
