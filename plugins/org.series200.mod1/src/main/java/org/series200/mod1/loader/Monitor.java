package org.series200.mod1.loader;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.checks.Loading;
import org.series200.easycoder.checks.MonitorArea;
import org.series200.easycoder.library.Library;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.brt.RecordLayout;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.programs.SystemSources;

/** What goes in front of a program's units to load them. */
public enum Monitor {
  TAPE_3C("tape-3c", "Tape Loader-Monitor (3C)", SystemProgram.TAPE_MONITOR_3C),
  TAPE_4C("tape-4c", "Tape Loader-Monitor (4C)", SystemProgram.TAPE_MONITOR_4C),
  CARD("card", Loader.CARD.title(), SystemProgram.CARD_MONITOR),
  SELF_LOADING("self-loading", "Self-loading deck", null),
  NONE("none", "No monitor", null);

  private final String id;
  private final String title;
  private final @Nullable SystemProgram program;

  Monitor(String id, String title, @Nullable SystemProgram program) {
    this.id = id;
    this.title = title;
    this.program = program;
  }

  public static Optional<Monitor> withId(String id) {
    return Stream.of(values()).filter(monitor -> monitor.id.equals(id)).findFirst();
  }

  /** The name on the command line and in stored settings. */
  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public Optional<SystemProgram> program() {
    return Optional.ofNullable(program);
  }

  public boolean goesOnTape() {
    return this != CARD && this != SELF_LOADING;
  }

  public boolean goesOnCards() {
    return this != TAPE_3C && this != TAPE_4C;
  }

  /** An assembler that warns about this monitor's coding rules, or about calls to none. */
  public Assembler assembler(Library library) {
    return new Assembler(
        library.over(SystemSources.scopeLibrary()),
        program == null
            ? new Loading.Alone("--monitor " + id, new Area(TAPE_3C), SystemSources.PREFIX)
            : new Area(this));
  }

  private record Area(Monitor monitor) implements MonitorArea {
    @Override
    public String title() {
      return monitor.title;
    }

    @Override
    public int firstReserved() {
      return CommunicationField.FIRST;
    }

    @Override
    public int lastReserved() {
      return (monitor == CARD ? Loader.CARD : Loader.TAPE).lastLocation();
    }

    @Override
    public int reach() {
      return monitor == TAPE_4C ? RecordLayout.ADDRESS_LIMIT - 1 : AddressMode.THREE.mask();
    }

    @Override
    public List<Field> fields() {
      return List.of(CommunicationField.values());
    }
  }
}
