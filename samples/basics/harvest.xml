<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented response from an invented repository. -->
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <responseDate>2020-05-04T10:00:00Z</responseDate>
  <request verb="ListRecords" metadataPrefix="olac">https://archive.example.org/oai</request>
  <ListRecords>
    <record>
      <header>
        <identifier>oai:archive.example.org:TALE-1</identifier>
        <datestamp>2020-05-01</datestamp>
      </header>
      <metadata>
        <olac:olac xmlns:olac="http://www.language-archives.org/OLAC/1.1/"
                   xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/">
          <dc:title xml:lang="en">The fox who counted the stars</dc:title>
          <dc:contributor xsi:type="olac:role" olac:code="speaker">Paredes, Inés</dc:contributor>
          <dc:language xsi:type="olac:language" olac:code="quz">Runasimi</dc:language>
          <dc:type xsi:type="dcterms:DCMIType">Sound</dc:type>
          <dc:type xsi:type="olac:discourse-type" olac:code="narrative"/>
          <dcterms:created xsi:type="dcterms:W3CDTF">1982-06-21</dcterms:created>
          <dcterms:extent>PT7M30S</dcterms:extent>
          <dcterms:spatial xsi:type="dcterms:Point">east=-71.5; north=-13.9</dcterms:spatial>
          <dcterms:isPartOf xsi:type="dcterms:URI">VOICES</dcterms:isPartOf>
        </olac:olac>
      </metadata>
    </record>
    <record>
      <header status="deleted">
        <identifier>oai:archive.example.org:TALE-2</identifier>
        <datestamp>2020-05-02</datestamp>
      </header>
    </record>
  </ListRecords>
</OAI-PMH>
