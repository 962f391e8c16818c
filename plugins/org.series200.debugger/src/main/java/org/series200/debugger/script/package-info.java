/** Operator scripts: the control panel and the devices, a line at a time. */
@NullMarked
package org.series200.debugger.script;

import org.jspecify.annotations.NullMarked;
