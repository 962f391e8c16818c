/** The inspector for tape and deck images. */
@NullMarked
package org.series200.ui.tape;

import org.jspecify.annotations.NullMarked;
