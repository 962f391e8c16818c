/** Which cards of the sources have been executed, and which ways their branches have gone. */
@NullMarked
package org.series200.debugger.coverage;

import org.jspecify.annotations.NullMarked;
