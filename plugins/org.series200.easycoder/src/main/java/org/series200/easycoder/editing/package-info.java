/** Changes to the text of cards that keep the fields in their columns. */
@NullMarked
package org.series200.easycoder.editing;

import org.jspecify.annotations.NullMarked;
