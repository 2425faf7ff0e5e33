package org.sonoteca.oai;

import static java.util.stream.Collectors.joining;

import io.gdcc.xoai.model.oaipmh.Error.Code;
import io.gdcc.xoai.model.oaipmh.Request;
import io.gdcc.xoai.model.oaipmh.verbs.Verb;
import io.gdcc.xoai.model.oaipmh.verbs.Verb.Argument;
import io.gdcc.xoai.xml.XmlWriter;
import io.gdcc.xoai.xmlio.exceptions.XmlWriteException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.sonoteca.catalogue.TextCleaning;

/**
 * The arguments of a request that has passed the checks for badVerb and badArgument, so they can be echoed in valid
 * XML.
 */
record OaiArguments(Verb.Type verb, Map<Argument, String> given) {

    private static final String WORD = "[A-Za-z0-9\\-_.!~*'()]++";
    private static final Pattern DATE =
            Pattern.compile("(?!0000)\\d{4}-\\d\\d-\\d\\d(T([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\dZ)?");
    private static final Map<Argument, Pattern> SYNTAX = Map.of(
            Argument.MetadataPrefix, Pattern.compile(WORD),
            Argument.Set, Pattern.compile(WORD + "(?::" + WORD + ")*+"),
            Argument.Identifier,
                    Pattern.compile(
                            "(?:[A-Za-z][\\w.-]*+:(?=[^/?])|(?!//|[^:]*+:))(?:[\\w\\-.!~*'();/?:@&=+$,]|%\\p{XDigit}{2})++|https?://[\\w.-]++(?:/[\\w./-]*+)?"),
            Argument.From, DATE,
            Argument.Until, DATE);

    static OaiArguments parse(Map<String, List<String>> parameters) {
        List<String> verbs = parameters.getOrDefault("verb", List.of());
        Verb.Type verb = Stream.of(Verb.Type.values())
                .filter(type -> verbs.equals(List.of(type.displayName())))
                .findFirst()
                .orElseThrow(
                        () -> new OaiProtocolException(
                                Code.BAD_VERB,
                                "Give one verb: Identify, ListMetadataFormats, ListSets, ListIdentifiers, ListRecords or GetRecord."));
        Map<Argument, String> given = new EnumMap<>(Argument.class);
        parameters.forEach((name, values) -> {
            Argument argument = Stream.of(Set.of(Argument.Verb), verb.reqArgs(), verb.optArgs(), verb.exclArgs())
                    .flatMap(Set::stream)
                    .filter(legal -> legal.toString().equals(name))
                    .findFirst()
                    .orElseThrow(() -> bad(TextCleaning.quoted(name) + " is no argument of " + verb + "."));
            if (values.size() != 1) {
                throw bad(name + " is repeated.");
            }
            if (SYNTAX.containsKey(argument)
                    && !SYNTAX.get(argument).matcher(values.get(0)).matches()) {
                throw bad(TextCleaning.quoted(values.get(0)) + " is not a legal value of " + name + ".");
            }
            given.put(argument, TextCleaning.legal(values.get(0)));
        });
        OaiArguments arguments = new OaiArguments(verb, given);
        arguments.checkTogether();
        return arguments;
    }

    private void checkTogether() {
        if (given.containsKey(Argument.ResumptionToken)) {
            if (given.size() > 2) {
                throw bad("resumptionToken goes with the verb alone.");
            }
        } else if (!given.keySet().containsAll(verb.reqArgs())) {
            throw bad(verb + " needs "
                    + verb.reqArgs().stream().map(Argument::toString).sorted().collect(joining(" and ")) + ".");
        }
        if (Stream.of(Argument.From, Argument.Until)
                        .flatMap(end -> get(end).stream())
                        .map(String::length)
                        .distinct()
                        .count()
                > 1) {
            throw bad("from and until must both be days, or both have seconds.");
        }
        if (from().isAfter(until())) {
            throw bad("from is later than until.");
        }
    }

    Optional<String> get(Argument argument) {
        return Optional.ofNullable(given.get(argument));
    }

    Instant from() {
        return instant(get(Argument.From).orElse("0001-01-01"), "T00:00:00Z");
    }

    /** OAI-PMH 3.3.1: until is inclusive, so a day means its last second. */
    Instant until() {
        return instant(get(Argument.Until).orElse("9999-12-31"), "T23:59:59Z");
    }

    /** XOAI's own request would rewrite the dates. */
    Request echo(String baseUrl) {
        return new Request(baseUrl) {
            @Override
            public void write(XmlWriter writer) throws XmlWriteException {
                try {
                    for (Map.Entry<Argument, String> argument : given.entrySet()) {
                        writer.writeAttribute(argument.getKey().toString(), argument.getValue());
                    }
                    writer.writeCharacters(baseUrl);
                } catch (XMLStreamException e) {
                    throw new XmlWriteException(e);
                }
            }
        };
    }

    private static Instant instant(String date, String timeOfDay) {
        try {
            return Instant.parse(date.contains("T") ? date : date + timeOfDay);
        } catch (DateTimeParseException e) {
            throw bad(date + " is no such day.");
        }
    }

    private static OaiProtocolException bad(String message) {
        return new OaiProtocolException(Code.BAD_ARGUMENT, message);
    }
}
