package org.series200.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Model;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.Octal;

class ConformanceVectorsTest {
  @TestFactory
  List<DynamicTest> everyVectorGivesItsRecordedResult() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/conformance/cpu.jsonl"))) {
      JsonObject vector = JsonParser.parseString(line).getAsJsonObject();
      tests.add(DynamicTest.dynamicTest(vector.get("name").getAsString(), () -> check(vector)));
    }
    assertEquals(719, tests.size());
    return tests;
  }

  private static void check(JsonObject vector) {
    int mode = vector.get("admode").getAsInt();
    var machine = new Machine(Model.H2200, mode == 4 ? Memory.MAX_SIZE : 32_768);
    vector
        .getAsJsonObject("memory")
        .asMap()
        .forEach(
            (address, text) ->
                machine
                    .memory()
                    .set(Integer.parseInt(address, 8), Octal.parse(text.getAsString())));
    machine.registers().setMode(AddressMode.ofLength(mode).orElseThrow());
    machine.registers().set(Registers.SR, Integer.parseInt(vector.get("sr").getAsString(), 8));

    for (int i = 0; i < vector.get("steps").getAsInt(); i++) {
      Stop stop = machine.panel().run(1);
      assertTrue(stop instanceof Stop.Limit || stop instanceof Stop.Halt, stop::explanation);
    }

    JsonObject expected = vector.getAsJsonObject("expect");
    if (expected.has("memory")) {
      expected
          .getAsJsonObject("memory")
          .asMap()
          .forEach(
              (address, text) -> {
                byte[] actual =
                    machine
                        .memory()
                        .get(Integer.parseInt(address, 8), Octal.parse(text.getAsString()).length);
                assertEquals(
                    text.getAsString(), Octal.punctuated(actual), () -> address + " in " + vector);
              });
    }
    Map.of("SR", Registers.SR, "AAR", Registers.AAR, "BAR", Registers.BAR)
        .forEach(
            (name, register) -> {
              if (expected.has(name)) {
                assertEquals(
                    expected.get(name).getAsString(),
                    Integer.toOctalString(machine.registers().get(register)),
                    () -> name + " in " + vector);
              }
            });
  }
}
