package org.series200.easycoder.assembler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitName;

class ConformanceProgramsTest {
  private static final Path FOLDER = Path.of("src/test/resources/conformance");

  @ParameterizedTest
  @ValueSource(
      strings = {"ADDR2", "ADDR3", "ADDR4", "CONSTS", "LAYOUT", "MARKS", "OPCODE", "OVERLY"})
  void tapeLoadsTheRecordedMemory(String name) throws Exception {
    Assembly assembly = Assemblies.assemble(Files.readString(FOLDER.resolve(name + ".ezc")));
    assertEquals(List.of(), assembly.diagnostics());
    List<ProgramUnit> units = RunTape.read(name, RunTape.write(List.of(), assembly.units()));

    var expected =
        JsonParser.parseString(Files.readString(FOLDER.resolve(name + ".json")))
            .getAsJsonObject()
            .getAsJsonArray("units");
    assertEquals(expected.size(), units.size());
    for (int i = 0; i < units.size(); i++) {
      JsonObject wanted = expected.get(i).getAsJsonObject();
      ProgramUnit unit = units.get(i);
      assertEquals(
          new UnitName(wanted.get("program").getAsString(), wanted.get("segment").getAsString()),
          unit.name());
      assertEquals(wanted.get("start").getAsString(), Integer.toOctalString(unit.start()));
      Map<String, String> runs = new HashMap<>();
      wanted
          .getAsJsonObject("memory")
          .asMap()
          .forEach((address, text) -> runs.put(address, text.getAsString()));
      assertEquals(runs, Assemblies.runs(unit));
    }
  }
}
