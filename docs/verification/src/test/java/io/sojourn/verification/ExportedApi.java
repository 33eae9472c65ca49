package io.sojourn.verification;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what a module exports to everyone, a line for each type and member. */
final class ExportedApi {
  private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

  private ExportedApi() {}

  /** Returns Sojourn's modules on the class path. */
  static List<ModuleReference> modules() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(Path::of)
        .filter(ExportedApi::wasBuiltHere)
        .flatMap(entry -> ModuleFinder.of(entry).findAll().stream())
        .filter(module -> !module.descriptor().isAutomatic())
        .sorted(Comparator.comparing(module -> module.descriptor().name()))
        .toList();
  }

  private static boolean wasBuiltHere(Path entry) {
    String name = entry.getFileName().toString();
    return name.startsWith("sojourn-") || entry.resolve("module-info.class").toFile().exists();
  }

  /** Returns the lines of a module. Each names its type, so that it stands alone in a diff. */
  static List<String> of(ModuleReference module) throws IOException, ClassNotFoundException {
    Set<String> packages =
        module.descriptor().exports().stream()
            .filter(exports -> !exports.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet());
    List<String> lines = new ArrayList<>();
    for (Class<?> type : types(module)) {
      if (packages.contains(type.getPackageName()) && isVisible(type)) {
        lines.add(type.getPackageName() + " " + declaration(type));
        members(type).map(member -> "  " + signature(member)).sorted().forEach(lines::add);
      }
    }
    return lines;
  }

  private static List<Class<?>> types(ModuleReference module)
      throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    try (ModuleReader reader = module.open();
        Stream<String> files = reader.list()) {
      for (String file : files.filter(name -> name.matches("[^-]*\\.class")).sorted().toList()) {
        String name = file.replace(".class", "").replace('/', '.');
        types.add(Class.forName(name, false, ExportedApi.class.getClassLoader()));
      }
    }
    types.sort(Comparator.comparing(Class::getName));
    return types;
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !OF_EVERY_OBJECT.contains(member.getName()));
  }

  private static String declaration(Class<?> type) {
    String sort =
        type.isRecord()
            ? "record"
            : type.isEnum() ? "enum" : type.isInterface() ? "interface" : "class";
    Stream<Type> above =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .filter(each -> !each.getTypeName().matches("java\\.lang\\.(Object|Record|Enum<.*)"));
    return sort + " " + brief(type) + list(above, " is ");
  }

  private static String signature(Member member) {
    String marks =
        Modifier.toString(
            member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT));
    String name = brief(member.getDeclaringClass());
    if (member instanceof Field field) {
      name += "." + field.getName() + ": " + brief(field.getGenericType());
    } else {
      Executable code = (Executable) member;
      String parameters = "(" + list(Arrays.stream(code.getGenericParameterTypes()), "") + ")";
      name +=
          code instanceof Method method
              ? "." + method.getName() + parameters + ": " + brief(method.getGenericReturnType())
              : parameters;
      name += list(Arrays.stream(code.getGenericExceptionTypes()), " throws ");
    }
    return marks.isEmpty() ? name : name + ", " + marks;
  }

  private static String list(Stream<Type> types, String before) {
    String names = types.map(ExportedApi::brief).collect(Collectors.joining(", "));
    return names.isEmpty() ? "" : before + names;
  }

  private static String brief(Type type) {
    return type.getTypeName().replaceAll("\\b([a-z][a-z0-9]*\\.)+", "").replace('$', '.');
  }
}
