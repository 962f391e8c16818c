/** Operating a loader-monitor: run tapes and decks, calls, and the manuals' procedure. */
@NullMarked
package org.series200.mod1.operating;

import org.jspecify.annotations.NullMarked;
