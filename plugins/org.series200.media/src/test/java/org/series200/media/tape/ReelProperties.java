package org.series200.media.tape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.series200.media.Characters;

class ReelProperties {
  @Property(seed = "16", tries = 600)
  void writingKeepsEveryByteBeforeItAndGoingBackUndoesIt(
      @ForAll TapeFormat format, @ForAll long seed) {
    RandomImages.Image made = RandomImages.of(format, seed, true);
    TapeImage image = TapeImage.as(format, made.file().clone());
    var reel = Reel.permit(image);
    Runnable untouched = reel.save();
    List<TapeRecord> model = new ArrayList<>(image.records());
    var random = new Random(seed);
    int lowest = model.size();
    for (int writes = 1 + random.nextInt(6); writes > 0; writes--) {
      int position = random.nextBoolean() ? model.size() : random.nextInt(model.size());
      var record = new TapeRecord(Characters.encode("NEW " + random.nextInt(200)));
      Runnable before = reel.save();
      reel.write(random.nextInt(position + 1), false, TapeRecord.TAPE_MARK, false);
      before.run();
      reel.write(position, true, record, random.nextBoolean());
      model.subList(position, model.size()).clear();
      model.add(record);
      lowest = Math.min(lowest, position);
    }
    int kept = made.starts().get(Math.min(lowest, made.starts().size() - 1));
    byte[] written = reel.content();
    assertArrayEquals(Arrays.copyOf(made.file(), kept), Arrays.copyOf(written, kept));
    TapeImage after = TapeImage.as(format, written);
    assertEquals(model, after.records());
    assertEquals(List.of(), after.damage());
    assertEquals(List.of(), after.parityErrors());
    untouched.run();
    assertArrayEquals(made.file(), reel.content());
  }
}
