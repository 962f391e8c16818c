/** Binary run tapes and decks (Tape Loader-Monitor C, Appendix C). */
@NullMarked
package org.series200.media.brt;

import org.jspecify.annotations.NullMarked;
