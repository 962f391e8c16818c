package org.series200.mod1.recovery;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.mod1.loader.Loader;

/**
 * What a unit loads, however its records were cut. Loads are put in the order of their addresses,
 * except where the order matters: where one replaces another, and where the loader itself lives.
 */
final class Segment {
  /** Clears, and then blocks that do not overlap, in the order of their addresses. */
  record Stage(List<Load.Clear> clears, List<Block> blocks) {}

  private final ProgramUnit unit;
  private final int index;
  private final List<Stage> stages = new ArrayList<>();

  /** From each key up to the next, the block whose characters are there when loading ends. */
  private final NavigableMap<Integer, Optional<Block>> survivors =
      new TreeMap<>(Map.of(Integer.MIN_VALUE, Optional.empty()));

  private final NavigableMap<Integer, Integer> marks = new TreeMap<>();
  private final BitSet cleared = new BitSet();
  private final List<Block> blocks;
  private final @Nullable Block main;

  // The stage in the making.
  private final List<Load.Clear> clears = new ArrayList<>();
  private final NavigableMap<Integer, Byte> characters = new TreeMap<>();
  private int counter;

  Segment(ProgramUnit unit, int index) {
    this.unit = unit;
    this.index = index;
    for (Load load : unit.loads()) {
      if (load instanceof Load.Data data) {
        load(data.first(), data.characters());
      } else if (load instanceof Load.Clear clear) {
        clear(clear);
      } else if (load instanceof Load.Mark mark) {
        mark(mark.first(), mark.punctuation());
      }
    }
    endStage();
    blocks = stages.stream().flatMap(stage -> stage.blocks.stream()).toList();
    main = blocks.stream().max(Comparator.comparingInt(Block::length)).orElse(null);
  }

  ProgramUnit unit() {
    return unit;
  }

  int index() {
    return index;
  }

  /** In the order of loading. There is at least one. */
  List<Stage> stages() {
    return stages;
  }

  List<Block> blocks() {
    return blocks;
  }

  /** The longest block, which is taken to show where an overlay lies. */
  Optional<Block> main() {
    return Optional.ofNullable(main);
  }

  /** The punctuation that is set where no data is loaded. */
  NavigableMap<Integer, Integer> marks() {
    return marks;
  }

  Stream<Load.Clear> clears() {
    return stages.stream().flatMap(stage -> stage.clears.stream());
  }

  boolean clears(int address) {
    return cleared.get(address);
  }

  /** The data that loading leaves in a location, if any. */
  Optional<Spot> at(int address) {
    return Objects.requireNonNull(survivors.floorEntry(address))
        .getValue()
        .map(block -> new Spot(block, address));
  }

  /** The next location above one where loading leaves data; the largest int if there is none. */
  int nextData(int address) {
    for (Map.Entry<Integer, Optional<Block>> entry : survivors.tailMap(address, false).entrySet()) {
      if (entry.getValue().isPresent()) {
        return entry.getKey();
      }
    }
    return Integer.MAX_VALUE;
  }

  /** Whether nothing later in the unit is loaded over a spot. */
  boolean survives(Spot spot) {
    return at(spot.address()).equals(Optional.of(spot));
  }

  /** The latest data for a location among the blocks that are loaded before one. */
  Optional<Spot> before(Block later, int address) {
    for (int i = blocks.indexOf(later) - 1; i >= 0; i--) {
      if (blocks.get(i).has(address)) {
        return Optional.of(new Spot(blocks.get(i), address));
      }
    }
    return Optional.empty();
  }

  private void load(int first, byte[] data) {
    int loaders = Loader.TAPE.lastLocation();
    if (first != counter
        && Math.min(first, counter - 1) <= loaders
        && !characters.isEmpty()
        && first < characters.lastKey()) {
      endStage();
    }
    for (int i = 0; i < data.length; i++) {
      if (characters.containsKey(first + i)) {
        endStage();
      }
      characters.put(first + i, data[i]);
      marks.remove(first + i);
    }
    counter = first + data.length;
  }

  private void clear(Load.Clear clear) {
    if (!characters.subMap(clear.first(), clear.last() + 1).isEmpty()) {
      endStage();
    }
    clears.add(clear);
    cleared.set(clear.first(), clear.last() + 1);
    marks.subMap(clear.first(), clear.last() + 1).clear();
    cover(clear.first(), clear.last(), Optional.empty());
  }

  private void mark(int address, int punctuation) {
    if (characters.computeIfPresent(address, (at, old) -> (byte) (old | punctuation)) == null) {
      at(address)
          .ifPresentOrElse(
              spot -> spot.block().mark(address, punctuation),
              () -> marks.merge(address, punctuation, (old, added) -> old | added));
    }
  }

  private void endStage() {
    List<Block> made = new ArrayList<>();
    var run = new ByteArrayOutputStream();
    characters.forEach(
        (address, character) -> {
          run.write(character);
          if (!characters.containsKey(address + 1)) {
            var block = new Block(index, address + 1 - run.size(), run.toByteArray());
            made.add(block);
            cover(block.first(), block.last(), Optional.of(block));
            run.reset();
          }
        });
    stages.add(new Stage(List.copyOf(clears), made));
    clears.clear();
    characters.clear();
  }

  private void cover(int first, int last, Optional<Block> block) {
    survivors.put(last + 1, at(last + 1).map(Spot::block));
    survivors.subMap(first, last + 1).clear();
    survivors.put(first, block);
  }
}
