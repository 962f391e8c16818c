/** The commands, menus and dialogs that work on a card or a breakpoint. */
@NullMarked
package org.series200.ui.debug.commands;

import org.jspecify.annotations.NullMarked;
