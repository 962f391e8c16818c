/** Errors and warnings, and their places. */
@NullMarked
package org.series200.easycoder.problems;

import org.jspecify.annotations.NullMarked;
