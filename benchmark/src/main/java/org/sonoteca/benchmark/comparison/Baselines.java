package org.sonoteca.benchmark.comparison;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.file.PathUtils;
import org.apache.jena.riot.RDFDataMgr;
import org.sonoteca.benchmark.harness.ChildProcess;
import org.sonoteca.benchmark.harness.HttpFetcher;
import org.sonoteca.benchmark.harness.SonotecaUnderTest;
import org.sonoteca.benchmark.harness.Timing;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.OwnVocabulary;

/** Starts the programs that Sonoteca is compared with, one at a time, on one loopback port. */
final class Baselines {

    private final Path folder;
    private final int port = ChildProcess.freePort();

    Baselines(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        Files.createDirectories(files().resolve("media"));
    }

    String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    /** Sonoteca's dump, uncompressed, and the vocabularies that its store has too. */
    Path triples() {
        return folder.resolve("dump.nt");
    }

    void takeDump(SonotecaUnderTest product) throws IOException {
        try (InputStream dump =
                new GZIPInputStream(new ByteArrayInputStream(HttpFetcher.get(product.url("/dump.nt.gz"))))) {
            Files.copy(dump, triples());
        }
        try (OutputStream out = Files.newOutputStream(triples(), StandardOpenOption.APPEND)) {
            RDFDataMgr.writeTriples(
                    out,
                    Stream.of(ControlledTerms.triples(), OwnVocabulary.triples())
                            .flatMap(List::stream)
                            .map(new BaseUrl(SonotecaUnderTest.BASE)::resolve)
                            .iterator());
        }
    }

    /** What nginx serves. */
    Path files() {
        return folder.resolve("files");
    }

    private Path tdb2() {
        return folder.resolve("tdb2");
    }

    /** Returns the seconds that TDB2's loader takes, with its default options. */
    double load() throws Exception {
        PathUtils.delete(Files.createDirectories(tdb2()));
        return Timing.seconds(
                () -> ChildProcess.java(folder.resolve("loader.log"), "tdb2.tdbloader", "--loc", tdb2(), triples())
                        .finish());
    }

    ChildProcess xoai() throws IOException, InterruptedException {
        return ChildProcess.java(folder.resolve("xoai.log"), XoaiOnTdb2.class.getName(), tdb2(), port)
                .until(url("/oai?verb=Identify"), "Baseline");
    }

    ChildProcess fuseki() throws IOException, InterruptedException {
        return ChildProcess.java(
                        folder.resolve("fuseki.log"),
                        "org.apache.jena.fuseki.main.cmds.FusekiMainCmd",
                        "--localhost",
                        "--port",
                        port,
                        "--tdb2",
                        "--loc",
                        tdb2(),
                        "/sparql")
                .until(HttpFetcher.query(url("/sparql"), "ASK {}"), "true");
    }

    ChildProcess nginx() throws IOException, InterruptedException {
        Files.writeString(files().resolve("ready"), "ready");
        // The user counts only for root, whose workers could not read its folder otherwise.
        Path settings =
                Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; user %s; worker_processes auto; pid nginx.pid; error_log stderr;
                events {}
                http {
                  access_log off; gzip_static on; sendfile on; tcp_nopush on; keepalive_requests 1000000;
                  client_body_temp_path t; proxy_temp_path t; fastcgi_temp_path t; uwsgi_temp_path t; scgi_temp_path t;
                  server { listen 127.0.0.1:%d; root files; }
                }
                """.formatted(System.getProperty("user.name"), port));
        return new ChildProcess(
                        folder.resolve("nginx.log"),
                        Map.of(),
                        ChildProcess.find("nginx").orElseThrow(),
                        "-e",
                        "stderr",
                        "-p",
                        folder,
                        "-c",
                        settings)
                .until(url("/ready"), "ready");
    }

    /** Returns once it has loaded the triples. */
    ChildProcess virtuoso() throws IOException, InterruptedException {
        int sqlPort = ChildProcess.freePort();
        // The buffers are those that its manual gives for 4 GB.
        Path settings = Files.writeString(folder.resolve("virtuoso.ini"), """
                [Database]
                DatabaseFile = virtuoso.db
                [Parameters]
                ServerPort = 127.0.0.1:%d
                DisableUnixSocket = 1
                DirsAllowed = .
                NumberOfBuffers = 340000
                MaxDirtyBuffers = 250000
                [HTTPServer]
                ServerPort = 127.0.0.1:%d
                ServerThreads = 10
                [SPARQL]
                ResultSetMaxRows = 1000000
                DefaultGraph = urn:benchmark
                """.formatted(sqlPort, port));
        ChildProcess server = new ChildProcess(
                        folder.resolve("virtuoso.out"), Map.of(), "virtuoso-t", "+foreground", "+configfile", settings)
                .until(HttpFetcher.query(url("/sparql"), "ASK {}"), "");
        // A new database's administrator is dba, with that password.
        ChildProcess.run(
                folder.resolve("isql.log"),
                "isql-vt",
                "127.0.0.1:" + sqlPort,
                "dba",
                "dba",
                "exec=ld_dir('.', 'dump.nt', 'urn:benchmark'); rdf_loader_run(); checkpoint;");
        return server;
    }
}
