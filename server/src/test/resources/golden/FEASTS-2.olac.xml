<?xml version="1.0" encoding="UTF-8"?>
<olac:olac xmlns:olac="http://www.language-archives.org/OLAC/1.1/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.language-archives.org/OLAC/1.1/ http://www.language-archives.org/OLAC/1.1/olac.xsd">
<dc:title>Lullaby after the feast</dc:title>
<dc:title xml:lang="es">Arrullo después de la fiesta</dc:title>
<dc:subject>childhood</dc:subject>
<dc:subject>voice</dc:subject>
<dc:subject xml:lang="en">Ethnomusicology</dc:subject>
<dc:contributor xsi:type="olac:role" olac:code="compiler">Quiroga, Alba</dc:contributor>
<dc:contributor xsi:type="olac:role" olac:code="performer">Paredes, Inés</dc:contributor>
<dcterms:created xsi:type="dcterms:W3CDTF">1978-07-14</dcterms:created>
<dc:type>lullaby</dc:type>
<dc:type xsi:type="dcterms:DCMIType">Sound</dc:type>
<dc:type>Music (performed) : electronic</dc:type>
<dcterms:extent>PT8S</dcterms:extent>
<dc:format>audio/mpeg</dc:format>
<dc:identifier xsi:type="dcterms:URI">https://example.org/sound/id/FEASTS-2</dc:identifier>
<dc:identifier xsi:type="dcterms:URI">https://example.org/sound/records/FEASTS-2</dc:identifier>
<dc:identifier xsi:type="dcterms:URI">https://example.org/sound/ark:/99999/mjnbg60740</dc:identifier>
<dc:identifier>FEASTS-2</dc:identifier>
<dc:language xsi:type="olac:language" olac:code="spa">Spanish</dc:language>
<dc:language xsi:type="olac:language" olac:code="quz"/>
<dcterms:isPartOf xsi:type="dcterms:URI">https://example.org/sound/id/FEASTS</dcterms:isPartOf>
<dcterms:hasFormat xsi:type="dcterms:URI">https://example.org/sound/media/FEASTS-2</dcterms:hasFormat>
<dcterms:spatial>Río Claro valley</dcterms:spatial>
<dcterms:license xsi:type="dcterms:URI">https://creativecommons.org/licenses/by/4.0/</dcterms:license>
<dcterms:accessRights>public</dcterms:accessRights>
<dcterms:accessRights xsi:type="dcterms:URI">http://purl.org/coar/access_right/c_abf2</dcterms:accessRights>
</olac:olac>
