/** Problems as they are typed, and their corrections. */
@NullMarked
package org.series200.ui.editor.problems;

import org.jspecify.annotations.NullMarked;
