package org.sonoteca.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sonoteca.repository.Archive;
import org.sonoteca.server.work.Workroom;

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
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.sql..")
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
    void onlyThePartsBehindTheGateHaveTheArchive() {
        noClasses()
                .that()
                .resideInAnyPackage(Stream.of(
                                "browsing",
                                "discovery",
                                "linkeddata",
                                "listening",
                                "pages",
                                "protocols",
                                "readiness",
                                "research",
                                "searching")
                        .map(part -> "org.sonoteca.server." + part)
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Archive.class, Workroom.class)
                .check(CLASSES);
    }

    @Test
    void publicOutputsCannotReachTheLedger() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.sonoteca.oai",
                        "org.sonoteca.server.discovery..",
                        "org.sonoteca.server.listening..",
                        "org.sonoteca.server.readiness..",
                        "org.sonoteca.sparql..",
                        "org.sonoteca.repository.graph..",
                        "org.sonoteca.server.pages..",
                        "org.sonoteca.server.searching..",
                        "org.sonoteca.server.browsing..",
                        "org.sonoteca.server.research..",
                        "org.sonoteca.server.linkeddata..",
                        "org.sonoteca.server.protocols..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..repository.ledger..",
                        "..repository.sql..",
                        "..repository.changes..",
                        "..repository.release..")
                .check(CLASSES);
    }
}
