/** The user's files: reading them, telling them apart, and replacing them safely. */
@NullMarked
package org.series200.media.host;

import org.jspecify.annotations.NullMarked;
