package org.sonoteca.server.settings;

import java.util.List;
import java.util.Locale;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.edm.EuropeanaRights;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.media.analysis.AnalysisRunner;

/** Every setting, with its default and the form of its value. */
public enum Setting {
    NAME("Sound archive", "(?s).{1,300}", "The archive's name, on its pages and in OAI-PMH."),
    DESCRIPTION("", "(?s).*", "A sentence or two for the home page."),
    ACCENT_COLOUR(
            "#9c3f18",
            "#\\p{XDigit}{6}",
            "The colour of links and buttons, such as #1f5f8b, in quotation marks. It is made darker or lighter where text needs that."),
    LOCATION("", ".{0,50}", "The archive's town and country, in at most 50 characters. OLAC asks for it."),
    ADMIN_EMAIL(
            "archivist@example.org",
            "[^\\s@]+@[^\\s@.]+(\\.[^\\s@.]+)+",
            "The e-mail address that harvesters write to."),
    REPOSITORY_ID(
            "sonoteca.localhost",
            "[a-zA-Z][a-zA-Z0-9-]*(\\.[a-zA-Z][a-zA-Z0-9-]*)+",
            "A domain name of yours, for OAI-PMH identifiers. Set it once, before the first harvest."),
    BASE_URL(
            "", "(https?://\\S+)?", "The public address, such as https://example.org/sound. Empty means this machine."),
    HOST("127.0.0.1", "\\S+", "The network address to listen on. 0.0.0.0 means all."),
    PORT("8080", 0, 65_535, "The port to listen on. 0 means any free one."),
    MOVING_WALL_YEARS("50", 0, 500, "How many whole years a moving wall stands."),
    DATE_ORDER(
            "unknown",
            "unknown|day-first|month-first",
            "How to read 03/04/2005 where its column does not tell: unknown, day-first or month-first."),
    CATALOGUING_LANGUAGE("", ".*", "The language of the archive's own notes and terms, as a tag such as es or fr."),
    FALLBACK_RIGHTS(
            "http://rightsstatements.org/vocab/CNE/1.0/",
            ".*",
            "The rights statement that Europeana gets for a record with no licence: one that it accepts, or none."),
    DEFAULT_TYPE("sound", "sound|video|none", "What an item is if it does not say: sound, video or none."),
    AGGREGATOR("", ".{0,300}", "Who passes the records on to Europeana. Empty means the archive itself."),
    CONSTANT_SUBJECTS(
            "", ".*", "Subjects that every record has in Dublin Core and EDM, with a vertical bar between them."),
    CONSTANT_PUBLISHERS(
            "", ".*", "Publishers that every record has in Dublin Core and EDM, with a vertical bar between them."),
    METADATA_LICENSE(
            "",
            "(https?://\\S+)?",
            "The URL of the licence of the catalogue itself, for the description of the dataset."),
    ARK_NAAN(
            "",
            "([0-9bcdfghjkmnpqrstvwxz]{5,16})?",
            "The archive's number with the ARK Alliance, such as 12345. With one, every record gets an ARK."),
    SETS("", "(?s).*", "The archive's own OAI-PMH sets. docs/oai-pmh.md has an example."),
    DATABASE(
            "",
            "(jdbc:postgresql:\\S+)?",
            "A URL that starts with jdbc:postgresql:, for an archive that several machines serve. Empty means SQLite, in the data folder."),
    MIRROR_URL(
            "",
            "(https?://\\S+)?",
            "The SPARQL endpoint of an outside triple store that also keeps the public graph, with user:password@ if it needs one."),
    MIRROR_UPDATE_URL("", "(https?://\\S+)?", "That store's address for SPARQL Update, if it has another."),
    RECONCILIATION_SERVICES(
            "",
            "(https?://[^\\s|]++[|\\s]*+)*+",
            "The addresses of the reconciliation services that the desk may send public names to, with a vertical bar between them."),
    MEDIA_STORAGE(
            "", ".*", "The folder for access copies, and for masters that are copied in. Empty means the data folder."),
    MEDIA_FOLDERS("", ".*", "Where else to look for the files that sheets name, with a vertical bar between folders."),
    MEDIA_MASTERS(
            "in-place",
            "in-place|copy",
            "Whether an import leaves masters where they lie, or copies them in: in-place or copy."),
    MEDIA_HOSTS(
            "",
            "([\\w.-]+(:\\d{1,5})?[|,\\s]*+)*+",
            "The hosts whose recordings may be fetched, such as media.example.org, with any unusual port and a vertical bar between them."),
    MEDIA_CACHE_MB("2000", 64, 10_000_000, "How many megabytes of remote recordings are kept."),
    MEDIA_WAIT_SECONDS(
            "10", 1, 120, "How long a listener's request waits for a copy that is being made, or for a remote host."),
    MEDIA_WORKERS(
            "1",
            0,
            32,
            "How many files the server converts at once, besides one that a listener waits for. 0 means none."),
    ANALYSES_ON_INGEST(
            "silences, speech, music, singing, tempo, tuning, dissonance, loudness, pitch, onsets",
            "[a-z|,\\s-]*",
            "The analyses that every local recording gets, or none. docs/analysis.md lists them."),
    ANALYSES_ON_REQUEST(
            "constantq, voices",
            "[a-z|,\\s-]*",
            "The analyses that a researcher or staff can ask for besides, or none."),
    VERIFY_DAYS(
            "90", 0, 3650, "After how many days the server checks a master against its checksum again. 0 means never."),
    HARVEST_HOSTS(
            "",
            "([\\w.-]+(:\\d{1,5})?[|,\\s]*+)*+",
            "The hosts that staff may add harvests from at the desk, with any unusual port and a vertical bar between them."),
    BACKUP_FOLDER(
            "backups", ".+", "The folder for the backups that the desk and the schedule make. Another disk is safest."),
    BACKUP_DAYS("0", 0, 365, "After how many days the server makes the next backup. 0 means never."),
    BACKUPS_KEPT("7", 1, 1_000, "How many of the backups in that folder are kept."),
    BACKUP_MASTERS("no", "yes|no", "Whether those backups have the recordings too: yes or no."),
    UPLOAD_MB(
            "4000",
            1,
            1_000_000,
            "How many megabytes a file may have that is uploaded at the desk or through the API."),
    FORM_PROFILE(
            "native",
            ".+",
            "The profile that the desk's forms follow: famdt, nmx, lais, telemeta, native, or a file in the data folder."),
    REQUESTS_PER_MINUTE(
            "600",
            0,
            1_000_000,
            "How many requests one address may make in a minute, besides harvests and recordings. 0 means any number."),
    TRUSTED_PROXIES(
            "",
            ".*",
            "The addresses or ranges of the proxies whose X-Forwarded-For is believed, such as 127.0.0.1, with a vertical bar between them."),
    SMTP_URL(
            "",
            "(smtps?://([^\\s/@]+:[^\\s/@]*@)?[\\w.-]+(:\\d{1,5})?)?",
            "The mail server for forgotten passwords and access requests, as smtp://user:password@host:587 or smtps://host. Empty means that no mail is sent."),
    MAP_TILES(
            "",
            "(https?://[\\w.-]+(:\\d{1,5})?/(?=.*\\{z})(?=.*\\{x})(?=.*\\{y})([^\\s{}]|\\{[zxy]}){1,300})?",
            "The address of OpenStreetMap tiles for the map, with {z}, {x} and {y} in it. Empty means outlines alone, and no other host."),
    OAI_PAGE_SIZE("200", 1, 5_000, "How many records an OAI-PMH page has."),
    SPARQL_DEADLINE_SECONDS("30", 1, 3_600, "How long a SPARQL query may run."),
    SPARQL_CONCURRENCY("4", 1, 64, "How many SPARQL queries may run at once.");

    /** Those that an administrator can choose at the desk. None of them names a path or a host, or changes access. */
    public static final List<Setting> AT_DESK = List.of(
            NAME,
            DESCRIPTION,
            LOCATION,
            ADMIN_EMAIL,
            ACCENT_COLOUR,
            CATALOGUING_LANGUAGE,
            DATE_ORDER,
            DEFAULT_TYPE,
            FALLBACK_RIGHTS,
            METADATA_LICENSE,
            AGGREGATOR,
            REPOSITORY_ID,
            SETS,
            BACKUP_DAYS,
            BACKUPS_KEPT,
            BACKUP_MASTERS);

    private final String byDefault;
    private final String form;
    private final int least;
    private final int most;
    private final String meaning;

    Setting(String byDefault, String form, String meaning) {
        this(byDefault, form, 0, 0, meaning);
    }

    Setting(String byDefault, int least, int most, String meaning) {
        this(byDefault, "\\d{1,9}", least, most, meaning + " From " + least + " to " + most + ".");
    }

    Setting(String byDefault, String form, int least, int most, String meaning) {
        this.byDefault = byDefault;
        this.form = form;
        this.least = least;
        this.most = most;
        this.meaning = meaning;
    }

    /** Its name in the file, and as a flag. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String byDefault() {
        return byDefault;
    }

    public String meaning() {
        return meaning;
    }

    /** What to tell someone whose value was refused. */
    String mend(String value) {
        if (this != ANALYSES_ON_INGEST && this != ANALYSES_ON_REQUEST) {
            return meaning;
        }
        return AnalysisRunner.namesIn(value).stream()
                        .filter(name -> !AnalysisRunner.ALL.has(name))
                        .findFirst()
                        .map(name -> TextCleaning.quoted(name) + " is no analysis. ")
                        .orElse("")
                + "Write none, or choose among " + String.join(", ", AnalysisRunner.ALL.names()) + ".";
    }

    public boolean accepts(String value) {
        if (!value.matches(form)) {
            return false;
        }
        return switch (this) {
            case BASE_URL -> BaseUrl.parse(value).isPresent();
            case CATALOGUING_LANGUAGE -> TextCleaning.languageTag(value).isPresent();
            case FALLBACK_RIGHTS ->
                value.equals("none") || EuropeanaRights.parse(value).isPresent();
            case MIRROR_URL, MIRROR_UPDATE_URL ->
                RdfNodes.isWebAddress(
                        value.replaceFirst("//[\\w.~!$&'()*+,;=-]+:([\\w.~!$&'()*+,;=:-]|%\\p{XDigit}{2})*+@", "//"));
            case ANALYSES_ON_INGEST, ANALYSES_ON_REQUEST ->
                value.equals("none") || AnalysisRunner.namesIn(value).stream().allMatch(AnalysisRunner.ALL::has);
            case TRUSTED_PROXIES -> IpRanges.parse(value).isPresent();
            case SMTP_URL ->
                RdfNodes.isWebAddress(value.replaceFirst(
                        "^smtps?://([\\w.~!$&'()*+,;=-]|%\\p{XDigit}{2})+:([\\w.~!$&'()*+,;=:-]|%\\p{XDigit}{2})*+@|^smtps?://",
                        "http://"));
            case METADATA_LICENSE -> RdfNodes.isWebAddress(value);
            default -> most == 0 || (Integer.parseInt(value) >= least && Integer.parseInt(value) <= most);
        };
    }
}
