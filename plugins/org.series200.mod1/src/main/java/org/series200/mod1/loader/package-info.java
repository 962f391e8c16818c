/** What the manuals of the two loader-monitors say: their areas, parameters and halts. */
@NullMarked
package org.series200.mod1.loader;

import org.jspecify.annotations.NullMarked;
