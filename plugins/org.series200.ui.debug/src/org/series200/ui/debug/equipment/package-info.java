/** The drawn devices of the machine room. */
@NullMarked
package org.series200.ui.debug.equipment;

import org.jspecify.annotations.NullMarked;
