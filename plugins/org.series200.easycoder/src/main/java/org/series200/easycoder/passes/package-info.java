/** The assembler's two passes, which give a resolved program its addresses and characters. */
@NullMarked
package org.series200.easycoder.passes;

import org.jspecify.annotations.NullMarked;
