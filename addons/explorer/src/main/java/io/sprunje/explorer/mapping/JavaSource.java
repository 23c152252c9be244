package io.sprunje.explorer.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import io.sprunje.explorer.database.Dialect;
import io.sprunje.explorer.model.ColumnModel;
import io.sprunje.explorer.model.Model;
import io.sprunje.explorer.model.TableModel;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.lang.model.element.Modifier;

/**
 * The source of the entities and declarations that the explorer runs, for an application of one's
 * own.
 */
public record JavaSource(Model model, Dialect dialect) {

  private static final Pattern SPREAD =
      Pattern.compile("@\\w+\\(\\n(?: +\\w+ = [^{\\n]*\\n)+ *\\)");

  /** A table's entity and its {@code Sprunje}, by the names of their files. */
  public Map<String, String> of(TableModel table) {
    Map<String, String> files = new LinkedHashMap<>();
    for (TypeSpec type :
        List.of(
            entity(EntityShape.of(model, table, dialect)),
            declaration(new Declaration(model, table)))) {
      JavaFile file =
          JavaFile.builder(Generated.PACKAGE, type)
              .skipJavaLangImports(model.tables().stream().noneMatch(JavaSource::shadowsJavaLang))
              .build();
      files.put(type.name() + ".java", withShortAnnotations(file.toString()));
    }
    return files;
  }

  /** JavaPoet gives each of an annotation's values a line of its own. */
  private static String withShortAnnotations(String source) {
    return SPREAD
        .matcher(source)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group().replaceAll(",\\n *", ", ").replaceAll("\\n *", "")));
  }

  private static boolean shadowsJavaLang(TableModel table) {
    return Set.of("String", "Boolean", "Integer", "Long", "Float", "Double", "Override")
        .contains(table.className());
  }

  /** Writes the files of all tables, which refer to one another. */
  public void zip(OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    for (TableModel table : model.tables()) {
      for (Map.Entry<String, String> file : of(table).entrySet()) {
        zip.putNextEntry(new ZipEntry(Generated.PACKAGE.replace('.', '/') + "/" + file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    zip.finish();
  }

  private static TypeSpec entity(EntityShape shape) {
    TypeSpec.Builder entity =
        TypeSpec.classBuilder(name(shape.type()))
            .addModifiers(Modifier.PUBLIC)
            .addAnnotations(annotations(shape.notes()));
    shape
        .basics()
        .forEach(
            basic ->
                entity.addField(field(TypeName.get(basic.type()), basic.name(), basic.notes())));
    for (EntityShape.Related related : shape.related()) {
      ClassName target = name(related.target());
      entity.addField(
          field(
              related.many()
                  ? ParameterizedTypeName.get(ClassName.get(List.class), target)
                  : target,
              related.name(),
              related.notes()));
    }
    if (!shape.key().isEmpty()) {
      MethodSpec.Builder parts = MethodSpec.constructorBuilder();
      shape.key().forEach(part -> parts.addParameter(part.type(), part.name()));
      entity.addType(
          TypeSpec.recordBuilder(Generated.KEY)
              .addModifiers(Modifier.PUBLIC)
              .addSuperinterface(Serializable.class)
              .recordConstructor(parts.build())
              .build());
    }
    return entity.build();
  }

  private static TypeSpec declaration(Declaration declaration) {
    TableModel table = declaration.table();
    ClassName entity = name(Generated.entity(table));
    MethodSpec.Builder declare =
        MethodSpec.methodBuilder("declare")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PROTECTED)
            .addParameter(ParameterizedTypeName.get(ClassName.get(Fields.class), entity), "fields");
    for (ColumnModel column : table.columns()) {
      CodeBlock calls =
          declaration.abilities(column).stream()
              .map(Ability::source)
              .collect(CodeBlock.joining(""));
      declare.addStatement("fields.add($S, $S)$L", column.field(), column.attribute(), calls);
    }
    declaration
        .relations()
        .forEach(
            end ->
                declare.addStatement(
                    "fields.relation($S, $S, $S)",
                    end.name(),
                    end.attribute(),
                    end.other().name()));
    return TypeSpec.classBuilder(table.className() + "Sprunje")
        .addModifiers(Modifier.PUBLIC)
        .superclass(ParameterizedTypeName.get(ClassName.get(Sprunje.class), entity))
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PUBLIC)
                .addStatement("super($S, $T.class)", table.name(), entity)
                .build())
        .addMethod(declare.addStatement("fields.defaultSize($L)", Declaration.SIZE).build())
        .build();
  }

  private static FieldSpec field(TypeName type, String name, List<Note> notes) {
    return FieldSpec.builder(type, name, Modifier.PRIVATE)
        .addAnnotations(annotations(notes))
        .build();
  }

  private static List<AnnotationSpec> annotations(List<?> notes) {
    return notes.stream().map(note -> annotation((Note) note)).toList();
  }

  private static AnnotationSpec annotation(Note note) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(note.type());
    note.values()
        .forEach(
            (name, value) -> {
              if (value instanceof List<?> items) {
                annotations(items).forEach(item -> annotation.addMember(name, "$L", item));
              } else if (value instanceof Enum<?> constant) {
                annotation.addMember(name, "$T.$L", constant.getDeclaringClass(), constant.name());
              } else if (value instanceof Generated type) {
                annotation.addMember(name, "$T.class", name(type));
              } else {
                annotation.addMember(name, value instanceof String ? "$S" : "$L", value);
              }
            });
    return annotation.build();
  }

  private static ClassName name(Generated type) {
    ClassName entity = ClassName.get(Generated.PACKAGE, type.entity());
    return type.key() ? entity.nestedClass(Generated.KEY) : entity;
  }
}
