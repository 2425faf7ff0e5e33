package org.sonoteca.oai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.gdcc.xoai.model.oaipmh.Error.Code;
import io.gdcc.xoai.model.oaipmh.ResumptionToken;
import io.gdcc.xoai.model.oaipmh.verbs.Verb;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Base64;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.repository.publication.OaiQueries;

/**
 * Where a list goes on. The resumption token holds all of it, so a token never expires and can be sent twice.
 *
 * @param after the key of the last entry sent: a publication number, or for sets an id
 * @param cursor how many entries were sent before
 * @param total how many there were when the list began
 */
record ResumptionState(
        Verb.Type verb, String prefix, OaiQueries.Selection selection, String after, long cursor, long total) {

    /** The state in the token that was sent, or the start of the list if no token was sent. */
    static ResumptionState of(OaiArguments arguments) {
        return arguments
                .get(Verb.Argument.ResumptionToken)
                .map(token -> parse(arguments.verb(), token))
                .orElseGet(() -> new ResumptionState(
                        arguments.verb(),
                        arguments.get(Verb.Argument.MetadataPrefix).orElse(""),
                        new OaiQueries.Selection(
                                arguments.from(),
                                arguments.until(),
                                arguments.get(Verb.Argument.Set).orElse("")),
                        "",
                        0,
                        0));
    }

    private static ResumptionState parse(Verb.Type verb, String token) {
        try {
            String[] parts = new String(Base64.getUrlDecoder().decode(token), UTF_8).split(" ", -1);
            ResumptionState resumptionState = new ResumptionState(
                    verb,
                    parts[0],
                    new OaiQueries.Selection(
                            Instant.ofEpochSecond(Long.parseLong(parts[1])),
                            Instant.ofEpochSecond(Long.parseLong(parts[2])),
                            parts[3]),
                    parts[4],
                    Long.parseLong(parts[5]),
                    Long.parseLong(parts[6]));
            if (resumptionState.token().equals(token)
                    && resumptionState.cursor > 0
                    && (verb == Verb.Type.ListSets || resumptionState.number() > 0)) {
                return resumptionState;
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException damaged) {
            throw badToken();
        }
        throw badToken();
    }

    private static OaiProtocolException badToken() {
        return new OaiProtocolException(
                Code.BAD_RESUMPTION_TOKEN,
                "This is no token that this verb gave. Send it exactly as it came, or start the list again.");
    }

    boolean isStart() {
        return cursor == 0;
    }

    long number() {
        return isStart() ? 0 : Long.parseLong(after);
    }

    ResumptionState next(String lastKey, int sent, long listSize) {
        return new ResumptionState(verb, prefix, selection, lastKey, cursor + sent, listSize);
    }

    /** The token ends with a checksum, since a token that was cut short might otherwise skip records. */
    String token() {
        String text = Stream.of(
                        prefix,
                        selection.from().getEpochSecond(),
                        selection.until().getEpochSecond(),
                        selection.set(),
                        after,
                        cursor,
                        total)
                .map(String::valueOf)
                .collect(joining(" "));
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString((text + " " + Ids.digest(verb + text).substring(0, 6)).getBytes(UTF_8));
    }

    /** XOAI's token, with the text in the one field that {@link ResumptionTokenWriter} writes. */
    ResumptionToken asToken() {
        return new ResumptionToken(
                new ResumptionToken.ValueBuilder().withSetSpec(token()).build());
    }
}
