package org.series200.media.tape;

import java.util.List;
import java.util.stream.Collectors;
import org.series200.media.BadInputException;
import org.series200.media.Count;

/** A tape image makes sense in more than one form. The user has to say which it is. */
public final class AmbiguousFormat extends BadInputException {
  private static final long serialVersionUID = 1L;

  AmbiguousFormat(String file, List<TapeImage> readings) {
    super(
        file,
        readings.stream()
            .map(
                image ->
                    image.format()
                        + " ("
                        + Count.of(image.records().size(), "record")
                        + (image.damage().isEmpty() ? ")" : ", damaged)"))
            .collect(Collectors.joining(" or as ", "the image can be read as ", "")));
  }
}
