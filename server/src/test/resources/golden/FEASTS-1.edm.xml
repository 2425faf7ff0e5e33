<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:edm="http://www.europeana.eu/schemas/edm/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:ore="http://www.openarchives.org/ore/terms/" xmlns:skos="http://www.w3.org/2004/02/skos/core#" xmlns:owl="http://www.w3.org/2002/07/owl#" xmlns:svcs="http://rdfs.org/sioc/services#" xmlns:wgs84_pos="http://www.w3.org/2003/01/geo/wgs84_pos#" xmlns:rdaGr2="http://rdvocab.info/ElementsGr2/">
<edm:ProvidedCHO rdf:about="https://example.org/sound/id/FEASTS-1">
<dc:title>Two tunes for the threshing floor</dc:title>
<dc:title xml:lang="es">Dos tonadas para la era</dc:title>
<dc:subject rdf:resource="https://example.org/sound/id/subject/harvest-d087ee8196"/>
<dc:subject rdf:resource="https://example.org/sound/id/subject/dance-2c371c2ada"/>
<dc:subject rdf:resource="https://example.org/sound/id/instrument/cane-flute-10b5890d39"/>
<dc:subject xml:lang="en">Ethnomusicology</dc:subject>
<dc:description xml:lang="en">A call on the flute, then the dance that answers it.</dc:description>
<dcterms:tableOfContents>0:00–0:05 The call</dcterms:tableOfContents>
<dcterms:tableOfContents>0:05–0:12 The dance</dcterms:tableOfContents>
<dc:contributor rdf:resource="https://example.org/sound/id/agent/quiroga-alba-cc9ee37573"/>
<dc:contributor rdf:resource="https://example.org/sound/id/agent/huanca-mateo-2ec0e8048c"/>
<dcterms:created rdf:resource="https://example.org/sound/id/FEASTS-1#time-198x-e3340ebe6c"/>
<dc:type rdf:resource="https://example.org/sound/id/genre/dance-tune-f5f97eeed5"/>
<dc:type rdf:resource="https://example.org/sound/id/FEASTS-1#dcmi_type-sound-a78d9f92b1"/>
<dcterms:extent>PT12S</dcterms:extent>
<dc:format>audio/mpeg</dc:format>
<dc:identifier>https://example.org/sound/id/FEASTS-1</dc:identifier>
<dc:identifier>https://example.org/sound/records/FEASTS-1</dc:identifier>
<dc:identifier>https://example.org/sound/ark:/99999/zdk6k6gsts</dc:identifier>
<dc:identifier>FEASTS-1</dc:identifier>
<dc:language>spa</dc:language>
<dcterms:isPartOf rdf:resource="https://example.org/sound/id/FEASTS"/>
<dcterms:isPartOf>Feast days</dcterms:isPartOf>
<dcterms:isPartOf xml:lang="es">Días de fiesta</dcterms:isPartOf>
<dcterms:spatial rdf:resource="https://example.org/sound/id/place/san-telmo-fe770e2bba"/>
<dc:type rdf:resource="https://example.org/sound/id/FEASTS-1#content_form-music-61d7822fa6"/>
<dc:format rdf:resource="https://example.org/sound/id/FEASTS-1#media_type-audio-4ccc9b4a93"/>
<edm:type>SOUND</edm:type>
</edm:ProvidedCHO>
<edm:WebResource rdf:about="https://example.org/sound/media/FEASTS-1">
<dc:format>audio/mpeg</dc:format>
<dcterms:isReferencedBy rdf:resource="https://example.org/sound/iiif/FEASTS-1/manifest"/>
</edm:WebResource>
<edm:WebResource rdf:about="https://example.org/sound/oembed?url=https%3A%2F%2Fexample.org%2Fsound%2Frecords%2FFEASTS-1">
<svcs:has_service rdf:resource="https://example.org/sound/oembed"/>
</edm:WebResource>
<skos:Concept rdf:about="https://example.org/sound/id/subject/harvest-d087ee8196">
<skos:prefLabel xml:lang="en">harvest</skos:prefLabel>
</skos:Concept>
<skos:Concept rdf:about="https://example.org/sound/id/subject/dance-2c371c2ada">
<skos:prefLabel xml:lang="en">dance</skos:prefLabel>
</skos:Concept>
<skos:Concept rdf:about="https://example.org/sound/id/instrument/cane-flute-10b5890d39">
<skos:prefLabel xml:lang="en">cane flute</skos:prefLabel>
</skos:Concept>
<edm:Agent rdf:about="https://example.org/sound/id/agent/quiroga-alba-cc9ee37573">
<skos:prefLabel>Quiroga, Alba</skos:prefLabel>
</edm:Agent>
<edm:Agent rdf:about="https://example.org/sound/id/agent/huanca-mateo-2ec0e8048c">
<skos:prefLabel>Huanca, Mateo</skos:prefLabel>
</edm:Agent>
<edm:TimeSpan rdf:about="https://example.org/sound/id/FEASTS-1#time-198x-e3340ebe6c">
<skos:prefLabel>[198-?]</skos:prefLabel>
<edm:begin>1980-01-01</edm:begin>
<edm:end>1989-12-31</edm:end>
<skos:notation rdf:datatype="http://id.loc.gov/datatypes/edtf/EDTF">198X?</skos:notation>
</edm:TimeSpan>
<skos:Concept rdf:about="https://example.org/sound/id/genre/dance-tune-f5f97eeed5">
<skos:prefLabel xml:lang="en">dance tune</skos:prefLabel>
</skos:Concept>
<skos:Concept rdf:about="https://example.org/sound/id/FEASTS-1#dcmi_type-sound-a78d9f92b1">
<skos:prefLabel xml:lang="en">sound</skos:prefLabel>
<skos:prefLabel xml:lang="es">sonido</skos:prefLabel>
<skos:prefLabel xml:lang="fr">son</skos:prefLabel>
<skos:exactMatch rdf:resource="http://purl.org/dc/dcmitype/Sound"/>
</skos:Concept>
<edm:Place rdf:about="https://example.org/sound/id/place/san-telmo-fe770e2bba">
<skos:prefLabel>San Telmo</skos:prefLabel>
</edm:Place>
<skos:Concept rdf:about="https://example.org/sound/id/FEASTS-1#content_form-music-61d7822fa6">
<skos:prefLabel xml:lang="en">music</skos:prefLabel>
<skos:prefLabel xml:lang="es">música</skos:prefLabel>
<skos:prefLabel xml:lang="fr">musique</skos:prefLabel>
<skos:exactMatch rdf:resource="http://iflastandards.info/ns/isbd/terms/contentform/T1004"/>
</skos:Concept>
<skos:Concept rdf:about="https://example.org/sound/id/FEASTS-1#media_type-audio-4ccc9b4a93">
<skos:prefLabel xml:lang="en">audio</skos:prefLabel>
<skos:prefLabel xml:lang="es">audio</skos:prefLabel>
<skos:prefLabel xml:lang="fr">audio</skos:prefLabel>
<skos:exactMatch rdf:resource="http://iflastandards.info/ns/isbd/terms/mediatype/T1001"/>
</skos:Concept>
<ore:Aggregation rdf:about="https://example.org/sound/id/FEASTS-1#aggregation">
<edm:aggregatedCHO rdf:resource="https://example.org/sound/id/FEASTS-1"/>
<edm:dataProvider>Archivo del Río Claro</edm:dataProvider>
<edm:hasView rdf:resource="https://example.org/sound/oembed?url=https%3A%2F%2Fexample.org%2Fsound%2Frecords%2FFEASTS-1"/>
<edm:isShownAt rdf:resource="https://example.org/sound/records/FEASTS-1"/>
<edm:isShownBy rdf:resource="https://example.org/sound/media/FEASTS-1"/>
<edm:provider>Archivo del Río Claro</edm:provider>
<edm:rights rdf:resource="http://creativecommons.org/licenses/by/4.0/"/>
</ore:Aggregation>
<svcs:Service rdf:about="https://example.org/sound/oembed">
<dcterms:conformsTo rdf:resource="https://oembed.com/"/>
</svcs:Service>
</rdf:RDF>
