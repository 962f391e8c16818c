/** The 64 characters, their punctuation, and safe access to host files. */
@NullMarked
package org.series200.media;

import org.jspecify.annotations.NullMarked;
