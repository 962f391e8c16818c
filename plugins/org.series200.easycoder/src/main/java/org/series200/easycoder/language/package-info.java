/**
 * Xtext's runtime services over the resolved program: resources, linking, scoping, validation and
 * the index.
 */
@NullMarked
package org.series200.easycoder.language;

import org.jspecify.annotations.NullMarked;
