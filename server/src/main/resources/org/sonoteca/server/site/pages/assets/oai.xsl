<?xml version="1.0" encoding="UTF-8"?>
<!-- Shows an OAI-PMH response as a page with links. Harvesters ignore it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:oai="http://www.openarchives.org/OAI/2.0/" exclude-result-prefixes="oai">
  <xsl:output method="html" encoding="UTF-8" doctype-system="about:legacy-compat"/>

  <xsl:template match="/oai:OAI-PMH">
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title>OAI-PMH <xsl:value-of select="oai:request/@verb"/></title>
        <link rel="stylesheet" href="assets/site.css"/>
        <link rel="icon" href="assets/icon.svg"/>
      </head>
      <body>
        <header class="masthead">
          <a class="name" href="."><img src="assets/icon.svg" alt="" width="24" height="24"/>Holdings</a>
          <nav aria-label="Verbs">
            <a href="?verb=Identify">Identify</a>
            <a href="?verb=ListMetadataFormats">Formats</a>
            <a href="?verb=ListSets">Sets</a>
            <a href="?verb=ListIdentifiers&amp;metadataPrefix=oai_dc">Identifiers</a>
            <a href="?verb=ListRecords&amp;metadataPrefix=oai_dc">Records</a>
          </nav>
        </header>
        <main>
          <header class="title">
            <p class="eyebrow"><span class="kind">OAI-PMH</span> <xsl:value-of select="oai:responseDate"/></p>
            <h1><xsl:value-of select="local-name(*[3])"/></h1>
          </header>
          <p class="notice">Give harvesters this address: <xsl:value-of select="oai:request"/></p>
          <xsl:apply-templates select="oai:error | oai:Identify | *[3][not(self::oai:Identify)]/*"/>
        </main>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="oai:error">
    <h2><xsl:value-of select="@code"/></h2>
    <p><xsl:value-of select="."/></p>
  </xsl:template>

  <xsl:template match="oai:Identify | oai:metadataFormat | oai:set | oai:record | oai:header">
    <section>
      <h2>
        <xsl:value-of select="(.//oai:identifier | oai:setName | oai:metadataPrefix | oai:repositoryName)[1]"/>
        <xsl:if test=".//@status"><small>deleted</small></xsl:if>
      </h2>
      <dl>
        <xsl:for-each select=".//*[not(*)]">
          <dt><xsl:value-of select="local-name()"/></dt>
          <dd dir="auto"><xsl:apply-templates select="." mode="value"/></dd>
        </xsl:for-each>
      </dl>
    </section>
  </xsl:template>

  <xsl:template match="oai:resumptionToken[string()]">
    <p class="pages"><a rel="next" href="?verb={../../oai:request/@verb}&amp;resumptionToken={.}">Next page</a></p>
  </xsl:template>

  <xsl:template match="oai:identifier" mode="value">
    <a href="?verb=GetRecord&amp;metadataPrefix=oai_dc&amp;identifier={.}"><xsl:value-of select="."/></a>
  </xsl:template>

  <xsl:template match="oai:setSpec" mode="value">
    <a href="?verb=ListRecords&amp;metadataPrefix=oai_dc&amp;set={.}"><xsl:value-of select="."/></a>
  </xsl:template>

  <xsl:template match="*[starts-with(., 'http://') or starts-with(., 'https://')]" mode="value">
    <a href="{.}"><xsl:value-of select="."/></a>
  </xsl:template>
</xsl:stylesheet>
