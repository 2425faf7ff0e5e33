package org.sonoteca.server.desk.authorities;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.repository.authorities.AuthorityLoader;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.desk.service.UploadStore;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Loads a file of GeoNames or Glottolog, and shows how far the archive is linked. */
@RestController
@RequiresRight(Right.CURATE)
final class AuthorityRoutes {
    private final AuthorityLoader authorities;
    private final UploadStore uploads;
    private final PageContext site;
    private final List<String> services;

    AuthorityRoutes(DeskService deskService, UploadStore uploads, PageContext site, Settings settings) {
        this.authorities = deskService.archive().authorities();
        this.uploads = uploads;
        this.site = site;
        this.services = MatchRoutes.services(settings);
    }

    @GetMapping("/desk/authorities")
    ResponseEntity<byte[]> page() {
        return site.page(
                "curating/authorities",
                Map.of(
                        "languages",
                        authorities.coverage("language"),
                        "places",
                        authorities.coverage("place"),
                        "services",
                        services));
    }

    /** The body is the file. The server publishes the records again in the background. */
    @PostMapping("/desk/authorities")
    ResponseEntity<byte[]> load(RequestParameters params) throws IOException {
        Path file = uploads.receiveCatalogue(params.request(), params.line("name"));
        try {
            authorities.load(List.of(new InputFile(String.valueOf(file.getFileName()), file, bytes -> {})), false);
            return site.next("/desk/authorities?saved");
        } catch (UnreadableInputException e) {
            throw ChangeRefusedException.invalid(e.diagnostic().message());
        } finally {
            uploads.discard(file);
        }
    }
}
