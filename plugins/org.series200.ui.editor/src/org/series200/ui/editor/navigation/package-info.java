/** Finding one's way about a source: definitions, references, segments and the listing. */
@NullMarked
package org.series200.ui.editor.navigation;

import org.jspecify.annotations.NullMarked;
