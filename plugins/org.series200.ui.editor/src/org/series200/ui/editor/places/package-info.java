/** Opening a place in any source, and the icons of what is found there. */
@NullMarked
package org.series200.ui.editor.places;

import org.jspecify.annotations.NullMarked;
