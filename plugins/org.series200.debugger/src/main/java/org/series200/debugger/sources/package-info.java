/** What has become of the sources since they were assembled. */
@NullMarked
package org.series200.debugger.sources;

import org.jspecify.annotations.NullMarked;
