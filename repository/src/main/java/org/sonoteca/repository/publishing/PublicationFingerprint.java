package org.sonoteca.repository.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.output.Provenance;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.rdf.RecordGraph;
import org.sonoteca.mappings.xml.XmlBuilder;

/**
 * Tells whether what is published of a resource has changed, mostly without rendering it.
 *
 * @param own covers its description, its segments, its sets and its addresses, which the outputs always show
 * @param context covers what the outputs may show too: its parents, the settings, and the program's edition
 * @param outputs covers every format and the RDF. It is empty until the context changes, and {@link ContextTable} explains why.
 */
record PublicationFingerprint(String own, String context, String outputs) {

    static final PublicationFingerprint WITHDRAWN = new PublicationFingerprint("", "", "-");

    /** Renders every format that does not nest. */
    static String outputs(RecordContext recordContext) {
        return digest(Stream.of(
                        Stream.of(triples(recordContext.id(), recordContext.record())),
                        MetadataFormats.of(recordContext).stream()
                                .filter(format -> !format.nests())
                                .map(format -> format.prefix()
                                        + format.write(recordContext).xml()),
                        Provenance.of(recordContext).map(XmlBuilder::xml).stream())
                .flatMap(parts -> parts)
                .map(part -> part.getBytes(UTF_8))
                .toList());
    }

    static String triples(String id, Description published) {
        return RecordGraph.of(id, published).stream()
                .flatMap(triple -> Stream.of(triple.getPredicate(), triple.getObject()))
                .map(node -> node.isURI()
                        ? node.getURI()
                        : node.getLiteralLexicalForm() + "@" + node.getLiteralLanguage() + " "
                                + node.getLiteralDatatypeURI())
                .collect(joining("\n"));
    }

    static String digest(String... parts) {
        return digest(Stream.of(parts).map(part -> part.getBytes(UTF_8)).toList());
    }

    static String digest(List<byte[]> parts) {
        MessageDigest digest = Ids.sha256();
        for (byte[] part : parts) {
            digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
            digest.update(part);
        }
        return Base64.getEncoder().encodeToString(Arrays.copyOf(digest.digest(), 15));
    }
}
