package org.sonoteca.server.desk.service;

import jakarta.servlet.http.HttpServletRequest;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.apache.commons.io.function.Uncheck;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.AccessBadge;
import org.sonoteca.catalogue.access.Grant;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordingLayout;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.media.files.MediaFileResolver;
import org.sonoteca.media.files.MediaTypeDetector;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.editing.RecordDeletion;
import org.sonoteca.repository.editing.RecordEditor;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.ledger.AccessEvaluator;
import org.sonoteca.repository.ledger.EditAuthor;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.openings.AccessOpeningPolicy;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.http.SignedInArea;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.settings.CurrentSettings;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.settings.UsageException;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.server.view.RecordListItem;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * Gives the desk's routes their access to records: what a person may read, and the editors that save their changes.
 */
@Component
public final class DeskService {
    /** The parameter by which a request allows what it would open. */
    public static final String REOPEN = "reopen";

    private final Archive archive;
    private final CurrentSettings settings;
    private final Settings atStart;
    private final Profile profile;

    DeskService(Archive archive, CurrentSettings settings, Profile profile) {
        this.archive = archive;
        this.settings = settings;
        this.atStart = settings.get();
        this.profile = profile;
    }

    /** @throws UsageException if the setting names none */
    public static Profile profile(Settings settings, Path dataFolder) throws IOException {
        String name = settings.text(Setting.FORM_PROFILE);
        try {
            return Profiles.find(
                    Profiles.named(name).isPresent()
                            ? name
                            : dataFolder.resolve(name).toString());
        } catch (UnreadableInputException e) {
            throw new UsageException("form-profile: " + e.getMessage());
        }
    }

    /** The archive's own standard, which the forms follow. */
    public Profile profile() {
        return profile;
    }

    public Archive archive() {
        return archive;
    }

    /**
     * The archive for a change in the current request. The desk asks before anything opens. The API takes what was typed, and
     * the rest only with {@code reopen=true}.
     *
     * @param action what the history calls the change
     */
    public Archive by(CurrentUser person, String action) {
        HttpServletRequest request =
                ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
        String reopen = new RequestParameters(request).text(REOPEN);
        EditAuthor author = new EditAuthor(person.account().name(), action);
        // An undo leaves a changed code as it is.
        if (!action.equals("rename") && request.getAttribute(PageContext.SAVED_EDIT) == null) {
            long before = archive.readWithAccess(
                    (ledger, evaluator) -> ledger.history().last());
            request.setAttribute(PageContext.SAVED_EDIT, (LongSupplier) () -> archive.readWithAccess(
                    (ledger, evaluator) -> ledger.history().lastBy(author, before)));
        }
        return archive.as(author)
                .allowing(
                        SignedInArea.API.contains(request.getRequestURI())
                                ? AccessOpeningPolicy.of(reopen.equals("true"))
                                : AccessOpeningPolicy.asking(reopen));
    }

    public ValueReader reader() {
        return new ValueReader(
                profile.convention(),
                profile.dateOrder() == DateOrder.UNKNOWN ? settings.get().dateOrder() : profile.dateOrder());
    }

    public RecordEditor editing(CurrentUser person, String action) {
        return new RecordEditor(
                by(person, action),
                person.account(),
                reader(),
                profile.validation(),
                (typed, remarks) -> find(archive.folder().resolve("form"), typed, remarks, false));
    }

    /**
     * Finds a media file. An account may name only files in the media folders, in its own zip, or that a record names
     * already.
     */
    public Value find(Path sheet, String typed, Consumer<Remark> remarks, boolean dryRun) {
        MediaFileResolver usual = atStart.mediaFiles(archive.folder(), dryRun);
        boolean isZipped = !sheet.getFileSystem().equals(FileSystems.getDefault())
                && typed.indexOf('\0') < 0
                && isMedia(sheet.resolveSibling(typed.replace('\\', '/')));
        if (isZipped || (new File(typed).isAbsolute() && archive.knowsFile(typed))) {
            return usual.with(MediaFileResolver.Policy.IN_PLACE)
                    .find(isZipped ? sheet : archive.folder().resolve("form"), typed, remarks);
        }
        return usual.with(MediaFileResolver.Policy.CONFINED).find(sheet, typed, remarks);
    }

    private static boolean isMedia(Path file) {
        return Files.isRegularFile(file)
                && Uncheck.get(() -> MediaTypeDetector.of(file)).isPresent();
    }

    /** @throws ChangeRefusedException unless the person may know of it */
    public Revision shown(CurrentUser person, String id) {
        return archive.readWithAccess((ledger, evaluator) -> evaluator.shownTo(person.account(), id))
                .orElseThrow(ChangeRefusedException::missing);
    }

    /** Those that are not deleted, and that the person may know of, in that order. */
    public List<Revision> shown(CurrentUser person, Function<Ledger, List<String>> ids) {
        return archive.readWithAccess((ledger, evaluator) -> ids.apply(ledger).stream()
                .flatMap(id -> evaluator.shownTo(person.account(), id).stream())
                .filter(record -> !record.deleted())
                .toList());
    }

    /** Some of the records in one, or with those words, and how many there are for that person. Words find at most 1,000. */
    public Map.Entry<Integer, List<Revision>> page(
            CurrentUser person, String parent, String words, int page, int size) {
        return archive.readWithAccess((ledger, evaluator) -> {
            Account account = person.account();
            if (!parent.isEmpty() && evaluator.grant(account, parent) == Grant.NOTHING) {
                throw ChangeRefusedException.missing();
            }
            // Hidden records are filtered out before the limit is applied. Otherwise the count would reveal them.
            List<String> ids = (parent.isEmpty()
                            ? ledger.hierarchy().find(words, account.isStaff() ? 1000 : Integer.MAX_VALUE)
                            : ledger.hierarchy().children(parent))
                    .stream()
                            .filter(id -> account.isStaff() || evaluator.grant(account, id) != Grant.NOTHING)
                            .limit(parent.isEmpty() ? 1000 : Long.MAX_VALUE)
                            .toList();
            return Map.entry(
                    ids.size(),
                    ids.stream()
                            .skip((page - 1L) * size)
                            .limit(size)
                            .flatMap(id -> evaluator.shownTo(account, id).stream())
                            .toList());
        });
    }

    /** The records as a list shows them, each with what the public gets of it. */
    public List<RecordListItem> listed(CurrentUser person, List<Revision> records, PageContext site) {
        return archive.readWithAccess((ledger, evaluator) -> records.stream()
                .map(record -> RecordListItem.of(record.id(), record.description(), Optional.empty(), 0, site)
                        .at(site.url("/desk/records/" + record.id()), "", false)
                        .badged(badge(person, record.id(), evaluator)))
                .toList());
    }

    /** Only staff are told that a record is closed for a doubt. */
    public static AccessBadge badge(CurrentUser person, String id, AccessEvaluator evaluator) {
        AccessBadge badge = evaluator.badge(id);
        return badge == AccessBadge.WITHHELD && !person.account().isStaff() ? AccessBadge.CLOSED : badge;
    }

    /** With the ready-made copies. Empty unless the person may hear the record. */
    public List<MediaFile> files(CurrentUser person, String id) {
        return archive.readWithAccess((ledger, evaluator) -> evaluator.files(person.account(), id));
    }

    public MediaFile file(CurrentUser person, String id, int position) {
        return files(person, id).stream()
                .filter(file -> file.position() == position)
                .findFirst()
                .orElseThrow(ChangeRefusedException::missing);
    }

    /** The recording that the request names in {@code file}, or else the first. */
    public MediaFile recording(CurrentUser person, String id, RequestParameters params) {
        return files(person, id).stream()
                .filter(file -> file.kind().plays()
                        && !file.about().isCopy()
                        && (params.text("file").isEmpty() || params.number("file") == file.position()))
                .findFirst()
                .orElseThrow(ChangeRefusedException::missing);
    }

    /** What a new marker on that recording says of it. An item's only recording needs no name. */
    public Map<Field, List<Value>> markerPlace(String id, MediaFile recording) {
        return archive.readWithAccess((ledger, evaluator) -> ledger.layout(
                                        ledger.current(id).description())
                                .recordings()
                                .size())
                        == 1
                ? Map.of()
                : Map.of(Fields.RECORDING, List.of(Value.of(RecordingLayout.nameOf(recording.position()))));
    }

    /** Deletes a record, and publishes that. */
    public void delete(CurrentUser person, String id, boolean withContents, Optional<Long> revision) {
        Revision record = shown(person, id);
        RecordDeletion.Result result = RecordDeletion.of(
                withoutAsking(by(person, "delete")),
                List.of(record.description().code()),
                withContents,
                ledger -> {
                    if (revision.filter(given -> given != ledger.current(id).number())
                            .isPresent()) {
                        throw new ChangeRefusedException(
                                ChangeRefusedException.Reason.CONFLICT, Message.of("edit-conflict.record"));
                    }
                });
        if (!result.refusals().isEmpty()) {
            throw new ChangeRefusedException(ChangeRefusedException.Reason.INVALID, result.refusals());
        }
        archive.publishQueue(share -> {});
    }

    /** A deletion waits for an answer only if it would let a closed passage be heard. What else it would open is held back. */
    private static Archive withoutAsking(Archive archive) {
        return archive.policy().confirmed().filter(String::isEmpty).isPresent()
                ? archive.allowing(AccessOpeningPolicy.AS_TYPED)
                : archive;
    }
}
