/** Where a machine's time goes: the counters, their result, and the forms in which it is shown. */
@NullMarked
package org.series200.debugger.profile;

import org.jspecify.annotations.NullMarked;
