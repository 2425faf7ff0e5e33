package org.sonoteca.repository.media;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordingLayout;

/** The operator's list of hosts whose recordings may be fetched. An entry without a port means the usual ones. */
public record MediaHosts(List<String> entries) {

    public static MediaHosts of(String setting) {
        return new MediaHosts(Stream.of(setting.toLowerCase(Locale.ROOT).split("[|,\\s]+"))
                .filter(entry -> !entry.isEmpty())
                .toList());
    }

    /** The record's files, without the URLs that may not be fetched or give no recording. */
    public RecordingLayout layoutOf(Description record) {
        return new RecordingLayout(FileList.of(record).files().stream()
                .filter(file -> !MediaFile.isRemote(file.path())
                        || (allowed(file.path()).isPresent()
                                && !MediaFile.likelyType(file.path()).isEmpty()))
                .toList());
    }

    /** With the spaces and accents that people leave in URLs encoded. Empty unless it is HTTP and on the list. */
    public Optional<URI> allowed(String url) {
        try {
            URI uri = new URI(url.replace(" ", "%20"));
            int usual = Map.of("http", 80, "https", 443)
                    .getOrDefault(String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT), 0);
            int port = uri.getPort() < 0 ? usual : uri.getPort();
            String host = requireNonNullElse(uri.getHost(), "").toLowerCase(Locale.ROOT);
            String ascii = uri.toASCIIString();
            return Optional.of(ascii.equals(uri.toString()) ? uri : URI.create(ascii))
                    .filter(web -> usual != 0
                            && (entries.contains(host + ":" + port) || (port == usual && entries.contains(host))));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
