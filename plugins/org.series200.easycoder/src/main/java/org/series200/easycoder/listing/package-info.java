/** The assembly listing and its cross-reference table. */
@NullMarked
package org.series200.easycoder.listing;

import org.jspecify.annotations.NullMarked;
