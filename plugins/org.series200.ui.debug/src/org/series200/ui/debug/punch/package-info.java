/** The launch configuration that operates BRT Punch C. */
@NullMarked
package org.series200.ui.debug.punch;

import org.jspecify.annotations.NullMarked;
