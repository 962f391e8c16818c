/** The operator's actions at the devices, for any view: what each asks, and sending it on. */
@NullMarked
package org.series200.ui.debug.devices;

import org.jspecify.annotations.NullMarked;
