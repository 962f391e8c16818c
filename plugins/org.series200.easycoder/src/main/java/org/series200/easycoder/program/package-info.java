/** The resolved program: the one account of what every tag means. */
@NullMarked
package org.series200.easycoder.program;

import org.jspecify.annotations.NullMarked;
