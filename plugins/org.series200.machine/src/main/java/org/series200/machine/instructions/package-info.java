/** The op code table and the address formats, shared by processor, assembler and disassembler. */
@NullMarked
package org.series200.machine.instructions;

import org.jspecify.annotations.NullMarked;
