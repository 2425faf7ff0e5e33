package org.sonoteca.oai;

import io.gdcc.xoai.model.oaipmh.ResumptionToken;
import io.gdcc.xoai.services.api.ResumptionTokenFormat;
import io.gdcc.xoai.services.impl.SimpleResumptionTokenFormat;
import io.gdcc.xoai.xml.WriterContext;

/** Makes XOAI write a {@link ResumptionState}'s text in place of its own tokens, which are offsets. */
final class ResumptionTokenWriter implements WriterContext {

    @Override
    public ResumptionTokenFormat getResumptionTokenFormat() {
        return new SimpleResumptionTokenFormat() {
            @Override
            public String format(ResumptionToken.Value value) {
                return value.getSetSpec();
            }
        };
    }
}
