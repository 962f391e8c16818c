/** Read/write channels, peripheral controls and their devices. */
@NullMarked
package org.series200.machine.devices;

import org.jspecify.annotations.NullMarked;
