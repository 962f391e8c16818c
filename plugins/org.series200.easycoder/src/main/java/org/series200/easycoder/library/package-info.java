/** Library routines, and the library processor that copies them for macro calls. */
@NullMarked
package org.series200.easycoder.library;

import org.jspecify.annotations.NullMarked;
