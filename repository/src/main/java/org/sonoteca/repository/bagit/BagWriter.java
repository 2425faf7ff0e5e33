package org.sonoteca.repository.bagit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IOConsumer;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.repository.errors.ChangeRefusedException;

/** Writes a BagIt bag (RFC 8493). The folder gets its final name only when it is complete and synced to the disk. */
public final class BagWriter implements Closeable {
    private final Path destination;
    private final Path partial;
    private final Map<String, String> payload = new TreeMap<>();
    private long bytes;

    public BagWriter(Path destination) throws IOException {
        this.destination = destination.toAbsolutePath().normalize();
        if (Files.exists(destination, LinkOption.NOFOLLOW_LINKS)) {
            throw ChangeRefusedException.invalid("backup-exists", destination);
        }
        // Only its owner can open such a folder, and a backup holds closed records and passwords.
        partial = Files.createTempDirectory(
                Files.createDirectories(requireNonNull(this.destination.getParent())), "unfinished-backup-");
    }

    /** Adds a file under data/, and returns its SHA-256. */
    public String add(String name, IOConsumer<OutputStream> content) throws IOException {
        String path = Bag.PAYLOAD + name;
        String digest = write(path, content);
        payload.put(path, digest);
        bytes += Files.size(partial.resolve(path));
        return digest;
    }

    /** Removes what was written of a file that could not be added. */
    public void discard(String name) throws IOException {
        Files.deleteIfExists(partial.resolve(Bag.PAYLOAD + name));
    }

    void finish(Map<String, String> facts) throws IOException {
        Map<String, String> info = new TreeMap<>(facts);
        info.put("Payload-Oxum", bytes + "." + payload.size());
        Map<String, String> tags = new TreeMap<>();
        for (Map.Entry<String, String> file : Map.of(
                        "bagit.txt",
                        "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n",
                        Bag.INFO,
                        info.entrySet().stream()
                                .map(fact -> fact.getKey() + ": " + fact.getValue() + "\n")
                                .collect(joining()),
                        Bag.MANIFEST,
                        manifest(payload))
                .entrySet()) {
            tags.put(
                    file.getKey(),
                    write(file.getKey(), out -> out.write(file.getValue().getBytes(UTF_8))));
        }
        write(Bag.TAG_MANIFEST, out -> out.write(manifest(tags).getBytes(UTF_8)));
        Files.move(partial, destination, StandardCopyOption.ATOMIC_MOVE);
    }

    /** RFC 8493 2.1.3: these three characters, and no others, are encoded. */
    private static String manifest(Map<String, String> digests) {
        return digests.entrySet().stream()
                .map(file -> file.getValue() + "  "
                        + file.getKey().replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D") + "\n")
                .collect(joining());
    }

    private String write(String path, IOConsumer<OutputStream> content) throws IOException {
        Path file = partial.resolve(path);
        Files.createDirectories(requireNonNull(file.getParent()));
        MessageDigest digest = Ids.sha256();
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out =
                    new BufferedOutputStream(new DigestOutputStream(Channels.newOutputStream(channel), digest));
            content.accept(out);
            out.flush();
            channel.force(true);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Removes a bag that was not finished. */
    @Override
    public void close() throws IOException {
        if (Files.exists(partial)) {
            PathUtils.delete(partial);
        }
    }
}
