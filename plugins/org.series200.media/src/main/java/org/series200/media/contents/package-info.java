/** What an inspected tape or deck is shown as, in the command and the workbench alike. */
@NullMarked
package org.series200.media.contents;

import org.jspecify.annotations.NullMarked;
