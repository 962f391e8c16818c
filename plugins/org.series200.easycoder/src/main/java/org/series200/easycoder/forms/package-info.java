/** Sources in other forms than cards: what form each is in, and the cards that it stands for. */
@NullMarked
package org.series200.easycoder.forms;

import org.jspecify.annotations.NullMarked;
