<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd">
<eadheader>
<eadid url="https://example.org/sound/id/ELDERS">ELDERS</eadid>
<filedesc>
<titlestmt>
<titleproper>Conversations with elders</titleproper>
</titlestmt>
<publicationstmt>
<publisher>Archivo del Río Claro</publisher>
</publicationstmt>
</filedesc>
</eadheader>
<archdesc level="collection">
<did>
<unitid>ELDERS</unitid>
<unittitle>Conversations with elders</unittitle>
<unittitle>Conversaciones con los mayores</unittitle>
<dao xlink:type="simple" xlink:href="https://example.org/sound/id/ELDERS"/>
<langmaterial>
<language langcode="spa">Spanish</language>
</langmaterial>
<origination>
<persname role="col">Quiroga, Alba</persname>
</origination>
</did>
<scopecontent>
<head>Description</head>
<p>Each recording opens fifty years after it was made.</p>
</scopecontent>
<odd>
<head>Type</head>
<p>Collection</p>
</odd>
<userestrict>
<head>Licence</head>
<p>https://creativecommons.org/licenses/by/4.0/</p>
</userestrict>
<controlaccess>
<subject>oral history</subject>
<geogname>Río Claro valley</geogname>
</controlaccess>
<dsc>
<c level="item">
<did>
<unitid>ELDERS-1</unitid>
<unittitle>The year of the flood</unittitle>
<unittitle>El año de la crecida</unittitle>
<dao xlink:type="simple" xlink:href="https://example.org/sound/id/ELDERS-1"/>
<dao xlink:type="simple" xlink:href="https://example.org/sound/media/ELDERS-1" xlink:title="audio/mpeg"/>
<langmaterial>
<language langcode="spa">Spanish</language>
</langmaterial>
<unitdate normal="1968-03">marzo de 1968</unitdate>
<physdesc label="Duration">0:08</physdesc>
<origination>
<persname role="col">Quiroga, Alba</persname>
</origination>
<physdesc label="Content form and media type">Spoken word : electronic</physdesc>
<physdesc label="Format">audio/mpeg</physdesc>
</did>
<odd>
<head>Content type</head>
<p>spoken word</p>
</odd>
<odd>
<head>Media type</head>
<p>computer</p>
</odd>
<odd>
<head>Type</head>
<p>Sound</p>
</odd>
<userestrict>
<head>Licence</head>
<p>https://creativecommons.org/licenses/by/4.0/</p>
</userestrict>
<controlaccess>
<subject>floods</subject>
<genreform>interview</genreform>
<geogname>Río Claro valley</geogname>
<persname role="prf">Paredes, Inés</persname>
</controlaccess>
</c>
<c level="item">
<did>
<unitid>ELDERS-2</unitid>
<unittitle>When the road came</unittitle>
<unittitle>Cuando llegó la carretera</unittitle>
<dao xlink:type="simple" xlink:href="https://example.org/sound/id/ELDERS-2"/>
<langmaterial>
<language langcode="spa">Spanish</language>
</langmaterial>
<unitdate normal="1998-11-02">1998-11-02</unitdate>
<physdesc label="Duration">0:08</physdesc>
<origination>
<persname role="col">Quiroga, Alba</persname>
</origination>
<physdesc label="Content form and media type">Spoken word : electronic</physdesc>
<physdesc label="Format">audio/mpeg</physdesc>
</did>
<odd>
<head>Content type</head>
<p>spoken word</p>
</odd>
<odd>
<head>Media type</head>
<p>computer</p>
</odd>
<odd>
<head>Type</head>
<p>Sound</p>
</odd>
<userestrict>
<head>Licence</head>
<p>https://creativecommons.org/licenses/by/4.0/</p>
</userestrict>
<controlaccess>
<subject>roads</subject>
<genreform>interview</genreform>
<geogname>Río Claro valley</geogname>
<persname role="prf">Huanca, Mateo</persname>
</controlaccess>
</c>
</dsc>
</archdesc>
</ead>
