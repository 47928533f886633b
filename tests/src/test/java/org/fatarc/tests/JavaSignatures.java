package org.fatarc.tests;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fatarc.api.panel.DocumentObject;
import org.fatarc.api.panel.PanelContext;

/** What a program outside Fatarc can compile against, one declaration a line. */
final class JavaSignatures {
    /** Plugins only call these, so a new abstract method breaks none. */
    private static final Set<Class<?>> IMPLEMENTED_BY_THE_HOST = Set.of(DocumentObject.class, PanelContext.class);

    private JavaSignatures() {}

    static List<String> ofTheApi() {
        return new ClassFileImporter()
                        .withImportOption(file -> !file.contains("/internal/"))
                        .importPackages("org.fatarc.core", "org.fatarc.api", "org.fatarc.testkit")
                        .stream()
                        .map(JavaClass::reflect)
                        .filter(JavaSignatures::isVisible)
                        .flatMap(JavaSignatures::of)
                        .toList();
    }

    static Stream<String> of(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(above -> above != Object.class)
                .map(Type::getTypeName)
                .map("extends "::concat);
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
                .map(JavaSignatures::declaration);
        return Stream.of(Stream.of(head(type)), supertypes, members)
                .flatMap(lines -> lines)
                .map(line ->
                        type.getName().replace('$', '.') + ": " + shortened(line.replace(type.getName() + ".", "")));
    }

    /** What an implementation must supply is part of the head, so that asking for more changes a line. */
    private static String head(Class<?> type) {
        String head = type.toGenericString().replaceAll("(non-)?sealed ", "");
        if (type.isSealed() || !type.isInterface() || IMPLEMENTED_BY_THE_HOST.contains(type)) {
            return (type.isSealed() ? "sealed " : "") + head;
        }
        return Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
                .filter(method -> !type.isAnnotation() || method.getDeclaringClass() == type)
                .map(Method::getName)
                .sorted()
                .collect(joining(", ", head + " requires {", "}"));
    }

    private static String declaration(Member member) {
        if (member instanceof Method method) {
            String text = method.toGenericString();
            return method.isVarArgs() ? text.replaceFirst("\\[]\\)", "...)") : text;
        }
        return member instanceof Field field ? field.toGenericString() : ((Constructor<?>) member).toGenericString();
    }

    /** Drops the packages that say nothing. An internal one stays, and so shows. */
    private static String shortened(String line) {
        return line.replaceAll(
                        "\\b(java(\\.[a-z]+)+|org\\.fatarc\\.(core|api|api\\.view|api\\.panel|testkit))\\.(?=[A-Z])",
                        "")
                .replace("public ", "")
                .replace('$', '.');
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers()) && (!type.isMemberClass() || isVisible(type.getDeclaringClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
