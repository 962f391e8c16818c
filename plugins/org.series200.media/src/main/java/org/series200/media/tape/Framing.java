package org.series200.media.tape;

import java.nio.ByteBuffer;

/** How one form of image says where its records begin and end. */
interface Framing {
  /** The most bytes that any form adds to a record. */
  int MAX_OVERHEAD = 9;

  /** Accounts for every byte of a file, in order. */
  void scan(byte[] content, Scan scan);

  /** Adds a record or a tape mark to a little-endian buffer. */
  void put(TapeRecord record, ByteBuffer out);

  /** Adds a marker of a SIMH or E11 image, in a form that has markers. */
  default void put(Marker marker, byte[] source, ByteBuffer out) {}
}
