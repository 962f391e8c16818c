/** Editor services: text in, results out. */
@NullMarked
package org.series200.easycoder.editor;

import org.jspecify.annotations.NullMarked;
