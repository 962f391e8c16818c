/** The 64 characters and their punctuation, and the words in which bad input is refused. */
@NullMarked
package org.series200.media;

import org.jspecify.annotations.NullMarked;
