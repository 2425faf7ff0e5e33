package org.sonoteca.oai.client;

import org.sonoteca.catalogue.values.Remark;
import org.sonoteca.mappings.intake.Diagnostic;
import org.sonoteca.mappings.intake.Origin;

/** A harvest cannot go on. What it has saved stays, and the next run goes on from there. */
public final class HarvestFailure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    HarvestFailure(String url, String code, String message) {
        super(new Diagnostic(new Origin(url, 0), "", Remark.error(code, message)).toString());
    }
}
