/**
 * The services of {@code org.eclipse.xtext.ide}, and the two classes through which an editor asks
 * them.
 */
@NullMarked
package org.series200.easycoder.ide;

import org.jspecify.annotations.NullMarked;
