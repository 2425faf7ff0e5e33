<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:edm="http://www.europeana.eu/schemas/edm/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:ore="http://www.openarchives.org/ore/terms/" xmlns:skos="http://www.w3.org/2004/02/skos/core#" xmlns:owl="http://www.w3.org/2002/07/owl#" xmlns:svcs="http://rdfs.org/sioc/services#" xmlns:wgs84_pos="http://www.w3.org/2003/01/geo/wgs84_pos#" xmlns:rdaGr2="http://rdvocab.info/ElementsGr2/">
<edm:ProvidedCHO rdf:about="https://example.org/sound/id/FEASTS-4">
<dc:title>A toast to the absent</dc:title>
<dc:title xml:lang="es">Brindis por los ausentes</dc:title>
<dc:subject xml:lang="en">Ethnomusicology</dc:subject>
<dc:contributor rdf:resource="https://example.org/sound/id/agent/quiroga-alba-cc9ee37573"/>
<dcterms:created rdf:resource="https://example.org/sound/id/FEASTS-4#time-1991-08-15-99b5e810b6"/>
<dc:type rdf:resource="https://example.org/sound/id/genre/speech-05fb617ad5"/>
<dc:type rdf:resource="https://example.org/sound/id/FEASTS-4#dcmi_type-sound-a78d9f92b1"/>
<dcterms:extent>PT8S</dcterms:extent>
<dc:format>audio/mpeg</dc:format>
<dc:identifier>https://example.org/sound/id/FEASTS-4</dc:identifier>
<dc:identifier>https://example.org/sound/records/FEASTS-4</dc:identifier>
<dc:identifier>https://example.org/sound/ark:/99999/m5zz4j1gx1</dc:identifier>
<dc:identifier>FEASTS-4</dc:identifier>
<dc:language>spa</dc:language>
<dcterms:isPartOf rdf:resource="https://example.org/sound/id/FEASTS"/>
<dcterms:isPartOf>Feast days</dcterms:isPartOf>
<dcterms:isPartOf xml:lang="es">Días de fiesta</dcterms:isPartOf>
<dcterms:spatial rdf:resource="https://example.org/sound/id/place/rio-claro-valley-a45aa0e095"/>
<dc:type rdf:resource="https://example.org/sound/id/FEASTS-4#content_form-spoken-word-49d1d54512"/>
<dc:format rdf:resource="https://example.org/sound/id/FEASTS-4#media_type-electronic-ff12f673e3"/>
<edm:type>SOUND</edm:type>
</edm:ProvidedCHO>
<edm:Agent rdf:about="https://example.org/sound/id/agent/quiroga-alba-cc9ee37573">
<skos:prefLabel>Quiroga, Alba</skos:prefLabel>
</edm:Agent>
<edm:TimeSpan rdf:about="https://example.org/sound/id/FEASTS-4#time-1991-08-15-99b5e810b6">
<skos:prefLabel>1991-08-15</skos:prefLabel>
<edm:begin>1991-08-15</edm:begin>
<edm:end>1991-08-15</edm:end>
<skos:notation rdf:datatype="http://id.loc.gov/datatypes/edtf/EDTF">1991-08-15</skos:notation>
</edm:TimeSpan>
<skos:Concept rdf:about="https://example.org/sound/id/genre/speech-05fb617ad5">
<skos:prefLabel xml:lang="en">speech</skos:prefLabel>
</skos:Concept>
<skos:Concept rdf:about="https://example.org/sound/id/FEASTS-4#dcmi_type-sound-a78d9f92b1">
<skos:prefLabel xml:lang="en">sound</skos:prefLabel>
<skos:prefLabel xml:lang="es">sonido</skos:prefLabel>
<skos:prefLabel xml:lang="fr">son</skos:prefLabel>
<skos:exactMatch rdf:resource="http://purl.org/dc/dcmitype/Sound"/>
</skos:Concept>
<edm:Place rdf:about="https://example.org/sound/id/place/rio-claro-valley-a45aa0e095">
<skos:prefLabel>Río Claro valley</skos:prefLabel>
</edm:Place>
<skos:Concept rdf:about="https://example.org/sound/id/FEASTS-4#content_form-spoken-word-49d1d54512">
<skos:prefLabel xml:lang="en">spoken word</skos:prefLabel>
<skos:prefLabel xml:lang="es">palabra hablada</skos:prefLabel>
<skos:prefLabel xml:lang="fr">parole énoncée</skos:prefLabel>
<skos:exactMatch rdf:resource="http://iflastandards.info/ns/isbd/terms/contentform/T1008"/>
</skos:Concept>
<skos:Concept rdf:about="https://example.org/sound/id/FEASTS-4#media_type-electronic-ff12f673e3">
<skos:prefLabel xml:lang="en">electronic</skos:prefLabel>
<skos:prefLabel xml:lang="es">electrónico</skos:prefLabel>
<skos:prefLabel xml:lang="fr">électronique</skos:prefLabel>
<skos:exactMatch rdf:resource="http://iflastandards.info/ns/isbd/terms/mediatype/T1002"/>
</skos:Concept>
<ore:Aggregation rdf:about="https://example.org/sound/id/FEASTS-4#aggregation">
<edm:aggregatedCHO rdf:resource="https://example.org/sound/id/FEASTS-4"/>
<edm:dataProvider>Archivo del Río Claro</edm:dataProvider>
<edm:isShownAt rdf:resource="https://example.org/sound/records/FEASTS-4"/>
<edm:provider>Archivo del Río Claro</edm:provider>
<edm:rights rdf:resource="http://creativecommons.org/licenses/by/4.0/"/>
</ore:Aggregation>
</rdf:RDF>
