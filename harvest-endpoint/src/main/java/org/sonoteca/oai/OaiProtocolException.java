package org.sonoteca.oai;

import io.gdcc.xoai.model.oaipmh.Error.Code;
import org.sonoteca.catalogue.TextCleaning;

/** One of the protocol's error conditions (OAI-PMH 3.6). */
final class OaiProtocolException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final Code code;

    OaiProtocolException(Code code, String message) {
        super(TextCleaning.legal(message), null, false, false);
        this.code = code;
    }

    Code code() {
        return code;
    }
}
