/** The corrections for errors and warnings, as changes to cards. */
@NullMarked
package org.series200.easycoder.fixes;

import org.jspecify.annotations.NullMarked;
