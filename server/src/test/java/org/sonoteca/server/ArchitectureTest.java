package org.sonoteca.server;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.Serializable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.requests.AccessRequests;
import org.sonoteca.repository.search.StaffIndex;
import org.sonoteca.repository.search.StaffIndexSnapshot;
import org.sonoteca.repository.usage.UsageReport;

class ArchitectureTest {

    private static final List<String> MODULES =
            List.of("vocabularies", "catalogue", "mappings", "repository", "media", "oai", "sparql", "server");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.sonoteca");

    @Test
    void eachModuleDependsOnlyOnThoseAboveIt() {
        for (int i = 0; i < MODULES.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage("org.sonoteca." + MODULES.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(MODULES.stream()
                            .skip(i + 1)
                            .map(below -> "org.sonoteca." + below + "..")
                            .toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void theCatalogueHasNoInputOrOutputAndOnlyTheServerHasSpring() {
        noClasses()
                .that()
                .resideInAPackage("org.sonoteca.catalogue..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.sql..")
                        .and(not(belongToAnyOf(Serializable.class))))
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.sonoteca.server..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework..")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.sonoteca.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** Each pattern is checked by itself, and ArchUnit fails a rule whose pattern matches no class. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "server.site..",
                "server.view..",
                "server.http..",
                "server.readiness..",
                "oai",
                "sparql..",
                "repository.graph.."
            })
    void publicOutputsCannotReachTheLedger(String output) {
        for (String forbidden : List.of(
                "repository.ledger..",
                "repository.sql..",
                "repository.importing..",
                "repository.editing..",
                "repository.publishing..",
                "server.desk..")) {
            var inForbiddenPackage = resideInAPackage("org.sonoteca." + forbidden);
            assertThat(CLASSES.that(inForbiddenPackage)).as(forbidden).isNotEmpty();
            noClasses()
                    .that()
                    .resideInAPackage("org.sonoteca." + output)
                    .should()
                    .dependOnClassesThat(inForbiddenPackage.or(belongToAnyOf(Archive.class)))
                    .check(CLASSES);
        }
    }

    @Test
    void publicOutputsCannotReachWhatIsKeptForStaff() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.sonoteca.server.site..",
                        "org.sonoteca.server.view..",
                        "org.sonoteca.oai",
                        "org.sonoteca.sparql..")
                .should()
                .dependOnClassesThat(belongToAnyOf(
                        StaffIndex.class, StaffIndexSnapshot.class, AccessRequests.class, UsageReport.class))
                .check(CLASSES);
    }
}
