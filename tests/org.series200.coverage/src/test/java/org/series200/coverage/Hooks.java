package org.series200.coverage;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.assembler.Monitors;
import org.series200.machine.ControlPanel;
import org.series200.machine.Machine;
import org.series200.machine.processor.Probe;

/**
 * Has every assembly and every machine in this process report to {@link KnownCode}. Their two
 * classes are altered as they are loaded, so that neither the product nor its tests need know of
 * the measurement.
 */
public final class Hooks {
  static final KnownCode CODE = new KnownCode();

  private static final String MACHINE = "Lorg/series200/machine/Machine;";
  private static final String OWN = Type.getInternalName(Hooks.class);

  private Hooks() {}

  /** To be called before either class is used. */
  static void install() throws IOException, IllegalAccessException {
    alter("Assembly", Monitors.class);
    alter("Machine", ControlPanel.class);
  }

  /** Called at the end of the constructor. */
  public static void made(Assembly assembly) {
    CODE.add(assembly);
  }

  /** Called at the end of the constructor. */
  public static void made(Machine machine) {
    machine.attach(List.of());
  }

  /** Called at the start of {@link Machine#attach}, whose argument it replaces. */
  public static List<Probe> attaching(Machine machine, List<? extends Probe> probes) {
    return Stream.concat(probes.stream(), Stream.of(CODE.probe(machine.memory()))).toList();
  }

  /** The class is given by its name and a neighbour, since to mention it would be to load it. */
  private static void alter(String name, Class<?> neighbour)
      throws IOException, IllegalAccessException {
    try (InputStream in = neighbour.getResourceAsStream(name + ".class")) {
      var reader = new ClassReader(in);
      var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      reader.accept(
          new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                int access,
                String method,
                String descriptor,
                String signature,
                String[] exceptions) {
              return new Calls(
                  super.visitMethod(access, method, descriptor, signature, exceptions),
                  reader.getClassName(),
                  method);
            }
          },
          0);
      MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup())
          .defineClass(writer.toByteArray());
    }
  }

  /** Puts the calls into one method. */
  private static final class Calls extends MethodVisitor {
    private final String owner;
    private final String method;

    Calls(MethodVisitor next, String owner, String method) {
      super(Opcodes.ASM9, next);
      this.owner = owner;
      this.method = method;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      if (method.equals("attach")) {
        visitVarInsn(Opcodes.ALOAD, 0);
        visitVarInsn(Opcodes.ALOAD, 1);
        visitMethodInsn(
            Opcodes.INVOKESTATIC,
            OWN,
            "attaching",
            "(" + MACHINE + "Ljava/util/List;)Ljava/util/List;",
            false);
        visitVarInsn(Opcodes.ASTORE, 1);
      }
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == Opcodes.RETURN && method.equals("<init>")) {
        visitVarInsn(Opcodes.ALOAD, 0);
        visitMethodInsn(Opcodes.INVOKESTATIC, OWN, "made", "(L" + owner + ";)V", false);
      }
      super.visitInsn(opcode);
    }
  }
}
