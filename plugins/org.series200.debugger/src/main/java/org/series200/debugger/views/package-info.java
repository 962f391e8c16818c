/** What each view of a machine shows and changes, as plain values for any front end. */
@NullMarked
package org.series200.debugger.views;

import org.jspecify.annotations.NullMarked;
