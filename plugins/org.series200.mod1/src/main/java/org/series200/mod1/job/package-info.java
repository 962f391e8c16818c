/** One job: what is read, what is written, and on which machine. */
@NullMarked
package org.series200.mod1.job;

import org.jspecify.annotations.NullMarked;
