package org.series200.debugger.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.series200.machine.devices.DeviceAddress;

/** Records a {@link TimeLine}. */
final class Tracks {
  private static final Comparator<DeviceAddress> LISTED =
      Comparator.comparing(DeviceAddress::kind)
          .thenComparingInt(DeviceAddress::control)
          .thenComparingInt(DeviceAddress::drive);

  /** The processor's waiting is noted, and not its work, so that most instructions cost nothing. */
  private final Track waiting = new Track();

  private final Map<DeviceAddress, Track> devices = new TreeMap<>(LISTED);

  void waited(long from, long until) {
    waiting.add(from, until);
  }

  void started(DeviceAddress device, long from, long until) {
    devices.computeIfAbsent(device, first -> new Track()).add(from, until);
  }

  TimeLine timeLine(long now) {
    int scale =
        devices.values().stream().mapToInt(Track::scale).reduce(Track.scaleFor(now), Math::max);
    long[] waited = waiting.read(scale, now);
    long[] worked = new long[waited.length];
    Arrays.setAll(worked, step -> Math.min(now, (long) step << scale) - waited[step]);
    List<TimeLine.Lane> lanes = new ArrayList<>();
    lanes.add(new TimeLine.Lane("processor", worked));
    devices.forEach(
        (device, track) -> lanes.add(new TimeLine.Lane(device.toString(), track.read(scale, now))));
    return new TimeLine(1L << scale, now, lanes);
  }

  Runnable save() {
    Map<DeviceAddress, Track> saved = Map.copyOf(devices);
    List<Runnable> parts =
        Stream.concat(Stream.of(waiting), devices.values().stream()).map(Track::save).toList();
    return () -> {
      devices.clear();
      devices.putAll(saved);
      parts.forEach(Runnable::run);
    };
  }
}
