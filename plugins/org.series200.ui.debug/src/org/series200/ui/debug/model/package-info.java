/** Eclipse's debug model over a session, and the machine's console. */
@NullMarked
package org.series200.ui.debug.model;

import org.jspecify.annotations.NullMarked;
