/** The Easycoder system programs: their sources, and what the build makes of them. */
@NullMarked
package org.series200.mod1.programs;

import org.jspecify.annotations.NullMarked;
