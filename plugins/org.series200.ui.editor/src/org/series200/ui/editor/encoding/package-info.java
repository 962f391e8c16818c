/** Reads and saves sources in the encoding that the command finds in them. */
@NullMarked
package org.series200.ui.editor.encoding;

import org.jspecify.annotations.NullMarked;
