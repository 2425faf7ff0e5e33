package org.sonoteca.server.site.discovery;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.sparql.vocabulary.FOAF;
import org.apache.jena.vocabulary.DCAT;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.VOID;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.vocabularies.EntityKinds;

/** What the archive offers, in VoID and DCAT. */
final class DatasetDescription {
    private static final String IANA = "https://www.iana.org/assignments/media-types/";

    private DatasetDescription() {}

    static List<Triple> of(Publication publication, Settings settings) {
        BaseUrl base = settings.base();
        String name = TextCleaning.legal(settings.text(Setting.NAME));
        Model model = ModelFactory.createDefaultModel();
        Resource dump = model.createResource(base + "/dump.nt.gz");
        Resource dataset = model.createResource(base + "/dataset", VOID.Dataset)
                .addProperty(RDF.type, DCAT.Dataset)
                .addProperty(DCTerms.title, name)
                .addProperty(
                        DCTerms.description,
                        settings.isDefault(Setting.DESCRIPTION)
                                ? "The catalogue of " + name + "."
                                : TextCleaning.legal(settings.text(Setting.DESCRIPTION)))
                .addProperty(
                        DCTerms.publisher,
                        model.createResource(base + "/dataset#publisher", FOAF.Agent)
                                .addProperty(FOAF.name, name))
                .addProperty(DCAT.landingPage, model.createResource(base + "/"))
                .addProperty(VOID.sparqlEndpoint, model.createResource(base + "/sparql"))
                .addProperty(VOID.dataDump, dump)
                .addProperty(VOID.uriSpace, base.resource(""));
        Resource distribution = model.createResource(base + "/dataset#dump", DCAT.Distribution)
                .addProperty(DCAT.accessURL, dump)
                .addProperty(DCAT.downloadURL, dump)
                .addProperty(DCAT.mediaType, model.createResource(IANA + "application/n-triples"))
                .addProperty(DCAT.compressFormat, model.createResource(IANA + "application/gzip"));
        dataset.addProperty(DCAT.distribution, distribution);
        if (!settings.isDefault(Setting.METADATA_LICENSE)) {
            Stream.of(dataset, distribution)
                    .forEach(offer -> offer.addProperty(
                            DCTerms.license, model.createResource(settings.text(Setting.METADATA_LICENSE))));
        }
        Map.of("sparql", "https://www.w3.org/TR/sparql11-protocol/", "oai", "http://www.openarchives.org/OAI/2.0/")
                .forEach((path, standard) -> model.createResource(base + "/dataset#" + path, DCAT.DataService)
                        .addProperty(DCTerms.title, name + " (" + path + ")")
                        .addProperty(DCAT.endpointURL, model.createResource(base + "/" + path))
                        .addProperty(DCTerms.conformsTo, model.createResource(standard))
                        .addProperty(DCAT.servesDataset, dataset));
        Stream.of("dcterms", "isbd", "rdau", "relators", "skos", "son")
                .forEach(prefix -> dataset.addProperty(
                        VOID.vocabulary, model.createResource(base.prefixes().get(prefix))));
        for (Level level : Level.values()) {
            dataset.addProperty(
                    VOID.classPartition,
                    model.createResource(base + "/dataset#" + level.word())
                            .addProperty(VOID._class, model.createResource(base + "/vocab/" + level.label()))
                            .addProperty(
                                    VOID.entities, String.valueOf(publication.count(level)), XSDDatatype.XSDinteger));
        }
        publication
                .latest(1)
                .forEach(record -> dataset.addProperty(
                                DCTerms.modified, record.datestamp().toString(), XSDDatatype.XSDdateTime)
                        .addProperty(VOID.exampleResource, model.createResource(base.resource(record.id()))));
        EntityKinds.schemes().forEach(triple -> model.getGraph().add(base.resolve(triple)));
        return model.getGraph().find().toList();
    }
}
