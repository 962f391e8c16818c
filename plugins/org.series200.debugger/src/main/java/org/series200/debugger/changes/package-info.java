/** Who changed this: the last change to a field, found by running the past again. */
@NullMarked
package org.series200.debugger.changes;

import org.jspecify.annotations.NullMarked;
