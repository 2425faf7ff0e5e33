<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dc="http://purl.org/dc/elements/1.1/"
    xmlns:edm="http://www.europeana.eu/schemas/edm/" xmlns:ore="http://www.openarchives.org/ore/terms/"
    xmlns:skos="http://www.w3.org/2004/02/skos/core#">
  <edm:ProvidedCHO rdf:about="#E1">
    <dc:title xml:lang="es">La siega</dc:title>
    <dc:creator rdf:resource="http://example.org/eva"/>
    <edm:type>SOUND</edm:type>
  </edm:ProvidedCHO>
  <edm:Agent rdf:about="http://example.org/eva"><skos:prefLabel>Rojas, Eva</skos:prefLabel></edm:Agent>
  <ore:Aggregation rdf:about="#A1">
    <edm:aggregatedCHO rdf:resource="#E1"/>
    <edm:dataProvider>Fonoteca del Valle</edm:dataProvider>
    <edm:isShownBy rdf:resource="http://example.org/e1.mp3"/>
    <edm:rights rdf:resource="http://creativecommons.org/licenses/by/4.0/"/>
  </ore:Aggregation>
</rdf:RDF>
