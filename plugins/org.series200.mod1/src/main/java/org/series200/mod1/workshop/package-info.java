/** Work on the units of anyone's run tapes and decks, with no machine and no source. */
@NullMarked
package org.series200.mod1.workshop;

import org.jspecify.annotations.NullMarked;
