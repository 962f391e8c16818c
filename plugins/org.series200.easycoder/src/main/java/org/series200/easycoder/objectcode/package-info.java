/** What a program assembles to, card by card, and the source map that stores it. */
@NullMarked
package org.series200.easycoder.objectcode;

import org.jspecify.annotations.NullMarked;
