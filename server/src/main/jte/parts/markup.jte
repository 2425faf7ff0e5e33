@import org.sonoteca.server.view.RecordPageMetadata
@import org.sonoteca.server.view.PageContext
@param PageContext site
@param RecordPageMetadata markup
<link rel="canonical" href="${markup.page()}">
@if(!markup.oEmbed().isEmpty())
  <link rel="alternate" type="application/json+oembed" href="${markup.oEmbed()}">
@endif
<meta property="og:site_name" content="${site.name()}">
@for(var property : markup.openGraph().entrySet())
  <meta property="og:${property.getKey()}" content="${property.getValue()}">
@endfor
@if(!markup.summary().isEmpty())
  <meta name="description" content="${markup.summary()}">
@endif
<script type="application/ld+json">$unsafe{markup.schemaOrg()}</script>
