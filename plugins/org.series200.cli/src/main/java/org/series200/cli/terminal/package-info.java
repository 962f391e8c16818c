/** The user's terminal: the three streams, progress, and Ctrl-C. */
@NullMarked
package org.series200.cli.terminal;

import org.jspecify.annotations.NullMarked;
