package org.fatarc.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** Host and plugins use the API, and the API uses the core. A module is what its jar holds, whatever the packages. */
class LayeringTest {
    private static JavaClasses classesIn(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return new ClassFileImporter().importJar(file);
        }
    }

    private static JavaClasses core() throws IOException {
        return classesIn(Checkout.jarOf(Checkout.ROOT.resolve("api/core")));
    }

    private static JavaClasses api() throws IOException {
        return classesIn(Checkout.jarOf(Checkout.ROOT.resolve("api/plugin")));
    }

    private static JavaClasses host() throws IOException {
        return classesIn(Checkout.LIB.resolve("fatarc-host.jar"));
    }

    /** Of Fatarc's classes, the module may use its own, and those below it that are not internal. */
    private static void assertUsesOnly(JavaClasses module, JavaClasses... below) {
        noClasses()
                .should()
                .dependOnClassesThat(describe("are internal to a lower layer, or in no lower layer", used -> {
                    JavaClass type = used.getBaseComponentType();
                    boolean published = !(type.getPackageName() + ".").contains(".internal.")
                            && List.of(below).stream().anyMatch(layer -> layer.contain(type.getName()));
                    return type.getName().startsWith("org.fatarc.") && !module.contain(type.getName()) && !published;
                }))
                .allowEmptyShould(false)
                .check(module);
    }

    @Test
    void theCoreKnowsNoOtherModuleNoFileAndNoWindow() throws IOException {
        JavaClasses core = core();
        assertUsesOnly(core);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.awt..", "javax.swing..", "org.pf4j..")
                .check(core);
    }

    @Test
    void theApiKnowsOnlyTheCore() throws IOException {
        assertUsesOnly(api(), core());
    }

    @Test
    void theTestKitAndTheExampleKnowOnlyTheApi() throws IOException {
        assertUsesOnly(classesIn(Checkout.jarOf(Checkout.ROOT.resolve("api/testkit"))), api(), core());
        Path example = Checkout.ROOT.resolve("examples/reflection-lines/target/reflection-lines.jar");
        assertUsesOnly(classesIn(example), api(), core());
    }

    @Test
    void theHostKnowsNoPlugin() throws IOException {
        assertUsesOnly(host(), api(), core());
    }

    @Test
    void noPluginKnowsTheHostOrAnotherPlugin() throws IOException {
        JavaClasses api = api();
        JavaClasses core = core();
        assertThat(Checkout.pluginJars()).isNotEmpty().allSatisfy(jar -> {
            JavaClasses plugin = classesIn(jar);
            assertThat(plugin).anyMatch(type -> type.isAnnotatedWith("org.pf4j.Extension"));
            assertUsesOnly(plugin, api, core);
        });
    }

    @Test
    void theRuleSeesAMissingLayerAndAnInternalPackage() throws IOException {
        JavaClasses host = host();
        assertThatThrownBy(() -> assertUsesOnly(host, core())).hasMessageContaining("org.fatarc.api.");
        JavaClasses main =
                host.that(describe("is Main", type -> type.getSimpleName().equals("Main")));
        assertThatThrownBy(() -> assertUsesOnly(main, host)).hasMessageContaining("org.fatarc.host.internal.");
    }
}
