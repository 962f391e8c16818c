/** The launch configuration that runs SCOPE. */
@NullMarked
package org.series200.ui.debug.scope;

import org.jspecify.annotations.NullMarked;
