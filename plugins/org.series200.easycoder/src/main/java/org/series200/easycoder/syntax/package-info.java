/** The Xtext grammar's runtime: lexer, linking, and the parsed source. */
@NullMarked
package org.series200.easycoder.syntax;

import org.jspecify.annotations.NullMarked;
