/** The one loop that runs a machine, and the parts that plug into it. */
@NullMarked
package org.series200.mod1.running;

import org.jspecify.annotations.NullMarked;
