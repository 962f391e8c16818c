/** Fields of memory, found by tag or address and read as text and numbers. */
@NullMarked
package org.series200.debugger.fields;

import org.jspecify.annotations.NullMarked;
