/** The halts that the system programs' manuals explain. */
@NullMarked
package org.series200.mod1.halts;

import org.jspecify.annotations.NullMarked;
