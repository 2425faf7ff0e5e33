<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
<dc:title>Two tunes for the threshing floor</dc:title>
<dc:title xml:lang="es">Dos tonadas para la era</dc:title>
<dc:subject>harvest</dc:subject>
<dc:subject>dance</dc:subject>
<dc:subject>cane flute</dc:subject>
<dc:subject xml:lang="en">Ethnomusicology</dc:subject>
<dc:description>A call on the flute, then the dance that answers it.</dc:description>
<dc:description>0:00–0:05 The call</dc:description>
<dc:description>0:05–0:12 The dance</dc:description>
<dc:contributor>Quiroga, Alba</dc:contributor>
<dc:contributor>Huanca, Mateo</dc:contributor>
<dc:date>198X?</dc:date>
<dc:date>[198-?]</dc:date>
<dc:type>dance tune</dc:type>
<dc:type>Sound</dc:type>
<dc:type>Music (performed) : audio</dc:type>
<dc:format>PT12S</dc:format>
<dc:format>audio/mpeg</dc:format>
<dc:identifier>https://example.org/sound/id/FEASTS-1</dc:identifier>
<dc:identifier>https://example.org/sound/records/FEASTS-1</dc:identifier>
<dc:identifier>https://example.org/sound/ark:/99999/zdk6k6gsts</dc:identifier>
<dc:identifier>FEASTS-1</dc:identifier>
<dc:language>spa</dc:language>
<dc:language>Spanish</dc:language>
<dc:relation>https://example.org/sound/id/FEASTS</dc:relation>
<dc:relation>https://example.org/sound/media/FEASTS-1</dc:relation>
<dc:coverage>San Telmo</dc:coverage>
<dc:rights>https://creativecommons.org/licenses/by/4.0/</dc:rights>
<dc:rights>public</dc:rights>
<dc:rights>http://purl.org/coar/access_right/c_abf2</dc:rights>
</oai_dc:dc>
