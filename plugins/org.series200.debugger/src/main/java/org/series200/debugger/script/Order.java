package org.series200.debugger.script;

import org.series200.media.BadInputException;

/** A line that has been read without fault. Nothing happens until it is given to an interpreter. */
interface Order {
  void giveTo(Interpreter interpreter) throws BadInputException;
}
