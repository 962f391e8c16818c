/** Launch configurations and settings that follow what is renamed or moved. */
@NullMarked
package org.series200.ui.debug.moves;

import org.jspecify.annotations.NullMarked;
