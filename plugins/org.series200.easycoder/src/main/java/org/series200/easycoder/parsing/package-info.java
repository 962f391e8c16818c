/** From text to cards: the parser, its model, and where each column of a card is written. */
@NullMarked
package org.series200.easycoder.parsing;

import org.jspecify.annotations.NullMarked;
