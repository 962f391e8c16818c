/** Reels of magnetic tape, and their images in host files. */
@NullMarked
package org.series200.media.tape;

import org.jspecify.annotations.NullMarked;
