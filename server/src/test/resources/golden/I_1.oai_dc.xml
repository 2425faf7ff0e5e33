<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
<dc:title>Song</dc:title>
<dc:subject>Harpe</dc:subject>
<dc:subject>Voix</dc:subject>
<dc:subject xml:lang="en">Ethnomusicology</dc:subject>
<dc:contributor>Quiroga, Alba</dc:contributor>
<dc:date>1970-05-01</dc:date>
<dc:type>Sound</dc:type>
<dc:format>PT3M11S</dc:format>
<dc:format>00:03:11</dc:format>
<dc:identifier>https://example.org/sound/id/I_1</dc:identifier>
<dc:identifier>https://example.org/sound/records/I_1</dc:identifier>
<dc:identifier>https://example.org/sound/ark:/99999/9hz0131g94</dc:identifier>
<dc:identifier>I_1</dc:identifier>
<dc:identifier>BM.70.1</dc:identifier>
<dc:language>que</dc:language>
<dc:language>Quechua</dc:language>
<dc:relation>https://example.org/sound/id/C_FULL</dc:relation>
<dc:rights>Quiroga, Alba</dc:rights>
<dc:rights>public</dc:rights>
<dc:rights>http://purl.org/coar/access_right/c_abf2</dc:rights>
</oai_dc:dc>
