package org.sonoteca.server.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;
import org.sonoteca.mappings.output.ArchiveIdentity;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.repository.settings.DeskSettings;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** The settings with what was chosen at the desk. They are read once for each request, so a change holds at once, on every node. */
@Component
public final class CurrentSettings {
    private static final String KNOWN = CurrentSettings.class.getName();

    private record State(DeskSettings.Snapshot stored, Settings settings, ArchiveIdentity identity) {}

    private final Settings atStart;
    private final DeskSettings desk;
    private volatile State last;

    CurrentSettings(Settings atStart, DeskSettings desk) {
        this.atStart = atStart;
        this.desk = desk;
        this.last = stateOf(atStart, desk.read());
    }

    private static State stateOf(Settings atStart, DeskSettings.Snapshot stored) {
        Settings settings = atStart.withDesk(stored.values());
        return new State(stored, settings, settings.publicationSettings().archiveIdentity());
    }

    public Settings get() {
        return state().settings;
    }

    public ArchiveIdentity archiveIdentity() {
        return state().identity;
    }

    /** The file names of the texts and pictures that were saved at the desk. */
    public List<String> pages() {
        return state().stored.pages();
    }

    private State state() {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        if (request != null && request.getAttribute(KNOWN, RequestAttributes.SCOPE_REQUEST) instanceof State known) {
            return known;
        }
        State state = read();
        if (request != null) {
            request.setAttribute(KNOWN, state, RequestAttributes.SCOPE_REQUEST);
        }
        return state;
    }

    private State read() {
        State state = last;
        try {
            DeskSettings.Snapshot stored = desk.read();
            state = stored.equals(state.stored) ? state : stateOf(atStart, stored);
            last = state;
        } catch (StorageException e) {
            // The error page has the archive's name too.
            LoggerFactory.getLogger(CurrentSettings.class).debug("The last known settings are used.", e);
        }
        return state;
    }

    /** Whether saving these values would have every record published again. */
    public boolean wouldRepublish(Map<String, String> values) {
        return !get().withDesk(values).publicationSettings().equals(get().publicationSettings());
    }

    /** Of what is published, only the values that differ are changed, since another node may have another file. */
    public void save(Map<String, String> values) {
        desk.save(values, (earlier, stored) -> {
            PublicationSettings before = atStart.withDesk(earlier).publicationSettings();
            PublicationSettings after =
                    atStart.withDesk(earlier).withDesk(values).publicationSettings();
            Map<String, String> all = new HashMap<>(stored.settings());
            after.settings().forEach((name, value) -> {
                if (!value.equals(before.settings().get(name))) {
                    all.put(name, value);
                }
            });
            return new PublicationSettings(
                    stored.base(),
                    after.repositoryId().equals(before.repositoryId()) ? stored.repositoryId() : after.repositoryId(),
                    stored.wallYears(),
                    all);
        });
    }
}
