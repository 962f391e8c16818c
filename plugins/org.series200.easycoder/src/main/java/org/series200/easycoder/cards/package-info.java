/** The layout of the source card, and its division into tokens. */
@NullMarked
package org.series200.easycoder.cards;

import org.jspecify.annotations.NullMarked;
