/** What the manuals of the two loader-monitors say: their areas and parameters. */
@NullMarked
package org.series200.mod1.loader;

import org.jspecify.annotations.NullMarked;
