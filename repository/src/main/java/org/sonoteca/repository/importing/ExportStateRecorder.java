package org.sonoteca.repository.importing;

import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ledger.Ledger;

/** Notes which state of the ledger an export shows, so that importing it later undoes no restriction that was made meanwhile. */
public final class ExportStateRecorder {

    private final MessageDigest digest = Ids.sha256();
    private long edit;

    /** The export is to be written through this. */
    public OutputStream digesting(OutputStream out) {
        return new DigestOutputStream(out, digest);
    }

    /** To be given the ledger from which the export is made. */
    public void shows(Ledger ledger) {
        edit = ledger.history().last();
    }

    /** @param name empty for a file that has none */
    public void note(Archive archive, String name) {
        archive.noteExport(name, HexFormat.of().formatHex(digest.digest()), edit);
    }
}
