/** The workspace's sources as the language's services see them, and the analysis of open ones. */
@NullMarked
package org.series200.ui.workbench.sources;

import org.jspecify.annotations.NullMarked;
