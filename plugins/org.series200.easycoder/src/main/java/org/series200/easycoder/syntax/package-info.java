/** The Xtext grammar, and the runtime module that binds its services. */
@NullMarked
package org.series200.easycoder.syntax;

import org.jspecify.annotations.NullMarked;
