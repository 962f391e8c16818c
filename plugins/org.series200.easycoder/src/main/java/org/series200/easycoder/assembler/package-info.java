/** The assembler as a whole: from a source's text to its assembly. */
@NullMarked
package org.series200.easycoder.assembler;

import org.jspecify.annotations.NullMarked;
