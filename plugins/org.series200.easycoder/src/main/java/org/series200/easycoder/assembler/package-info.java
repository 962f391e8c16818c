/** The assembler, with its library processor and source map. */
@NullMarked
package org.series200.easycoder.assembler;

import org.jspecify.annotations.NullMarked;
