package io.sprunje.explorer.mapping;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes an entity's classes. They have only attributes, since Sprunje never loads an entity. */
final class Bytecode {
  private Bytecode() {}

  /** The class files, by binary name. */
  static Map<String, byte[]> of(EntityShape shape) {
    ClassWriter entity = start(shape.type());
    annotate(shape.notes(), entity::visitAnnotation);
    shape
        .basics()
        .forEach(
            basic ->
                field(entity, basic.name(), Type.getDescriptor(basic.type()), null, basic.notes()));
    for (EntityShape.Related related : shape.related()) {
      String target = type(related.target()).getDescriptor();
      field(
          entity,
          related.name(),
          related.many() ? Type.getDescriptor(List.class) : target,
          related.many() ? "Ljava/util/List<" + target + ">;" : null,
          related.notes());
    }
    Map<String, byte[]> classes =
        new HashMap<>(Map.of(shape.type().binaryName(), entity.toByteArray()));
    if (!shape.key().isEmpty()) {
      Generated type = new Generated(shape.type().entity(), true);
      ClassWriter key = start(type);
      shape
          .key()
          .forEach(
              part -> field(key, part.name(), Type.getDescriptor(part.type()), null, List.of()));
      classes.put(type.binaryName(), key.toByteArray());
    }
    return classes;
  }

  private static ClassWriter start(Generated type) {
    String object = Type.getInternalName(Object.class);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER,
        type(type).getInternalName(),
        null,
        object,
        new String[] {Type.getInternalName(Serializable.class)});
    MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, object, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    return writer;
  }

  private static void field(
      ClassWriter owner,
      String name,
      String descriptor,
      @Nullable String signature,
      List<Note> notes) {
    FieldVisitor field = owner.visitField(Opcodes.ACC_PRIVATE, name, descriptor, signature, null);
    annotate(notes, field::visitAnnotation);
  }

  private static void annotate(
      List<Note> notes, BiFunction<String, Boolean, AnnotationVisitor> target) {
    notes.forEach(note -> fill(target.apply(Type.getDescriptor(note.type()), true), note));
  }

  private static void fill(AnnotationVisitor annotation, Note note) {
    note.values()
        .forEach(
            (name, value) -> {
              if (value instanceof List<?> items) {
                AnnotationVisitor array = annotation.visitArray(name);
                items.stream()
                    .map(Note.class::cast)
                    .forEach(
                        item ->
                            fill(
                                array.visitAnnotation(null, Type.getDescriptor(item.type())),
                                item));
                array.visitEnd();
              } else if (value instanceof Enum<?> constant) {
                annotation.visitEnum(
                    name, Type.getDescriptor(constant.getDeclaringClass()), constant.name());
              } else {
                annotation.visit(
                    name, value instanceof Generated generated ? type(generated) : value);
              }
            });
    annotation.visitEnd();
  }

  private static Type type(Generated generated) {
    return Type.getObjectType(generated.binaryName().replace('.', '/'));
  }
}
