/** Launch configurations, and the settings they share with their projects. */
@NullMarked
package org.series200.ui.debug.launching;

import org.jspecify.annotations.NullMarked;
