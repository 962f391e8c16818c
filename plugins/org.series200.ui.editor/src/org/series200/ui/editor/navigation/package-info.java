/** Finding one's way about a project: definitions, references, folding and the listing. */
@NullMarked
package org.series200.ui.editor.navigation;

import org.jspecify.annotations.NullMarked;
