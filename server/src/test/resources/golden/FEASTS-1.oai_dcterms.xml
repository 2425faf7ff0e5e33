<?xml version="1.0" encoding="UTF-8"?>
<oai_dcterms:dcterms xmlns:oai_dcterms="http://www.openarchives.org/OAI/2.0/oai_dcterms/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dcterms/ https://example.org/sound/assets/dcterms.xsd">
<dc:title>Two tunes for the threshing floor</dc:title>
<dc:title xml:lang="es">Dos tonadas para la era</dc:title>
<dc:subject>harvest</dc:subject>
<dc:subject>dance</dc:subject>
<dc:subject>cane flute</dc:subject>
<dc:subject xml:lang="en">Ethnomusicology</dc:subject>
<dc:description>A call on the flute, then the dance that answers it.</dc:description>
<dcterms:tableOfContents>0:00–0:05 The call</dcterms:tableOfContents>
<dcterms:tableOfContents>0:05–0:12 The dance</dcterms:tableOfContents>
<dc:contributor>Quiroga, Alba</dc:contributor>
<dc:contributor>Huanca, Mateo</dc:contributor>
<dcterms:created xsi:type="dcterms:Period">start=1980-01-01; end=1989-12-31;</dcterms:created>
<dcterms:created>[198-?]</dcterms:created>
<dc:type>dance tune</dc:type>
<dc:type xsi:type="dcterms:DCMIType">Sound</dc:type>
<dc:type>Music (performed) : audio</dc:type>
<dcterms:extent>PT12S</dcterms:extent>
<dc:format>audio/mpeg</dc:format>
<dc:identifier xsi:type="dcterms:URI">https://example.org/sound/id/FEASTS-1</dc:identifier>
<dc:identifier xsi:type="dcterms:URI">https://example.org/sound/records/FEASTS-1</dc:identifier>
<dc:identifier xsi:type="dcterms:URI">https://example.org/sound/ark:/99999/zdk6k6gsts</dc:identifier>
<dc:identifier>FEASTS-1</dc:identifier>
<dc:language>spa</dc:language>
<dc:language>Spanish</dc:language>
<dcterms:isPartOf xsi:type="dcterms:URI">https://example.org/sound/id/FEASTS</dcterms:isPartOf>
<dcterms:hasFormat xsi:type="dcterms:URI">https://example.org/sound/media/FEASTS-1</dcterms:hasFormat>
<dcterms:spatial>San Telmo</dcterms:spatial>
<dcterms:license xsi:type="dcterms:URI">https://creativecommons.org/licenses/by/4.0/</dcterms:license>
<dcterms:accessRights>public</dcterms:accessRights>
<dcterms:accessRights xsi:type="dcterms:URI">http://purl.org/coar/access_right/c_abf2</dcterms:accessRights>
</oai_dcterms:dcterms>
