/** Punched cards, the three card codes, and decks in host files. */
@NullMarked
package org.series200.media.cards;

import org.jspecify.annotations.NullMarked;
