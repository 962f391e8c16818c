/** The h200 command. */
@NullMarked
package org.series200.cli;

import org.jspecify.annotations.NullMarked;
