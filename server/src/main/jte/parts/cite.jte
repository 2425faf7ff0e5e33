@import org.sonoteca.mappings.rdf.RdfSyntax
@import org.sonoteca.server.pages.Site
@param Site site
@param String id
@param boolean harvestable = false
<aside class="cite">
  <h2>Cite and reuse</h2>
  <p><a href="${site.base().resource(id)}">${site.base().resource(id)}</a></p>
  <p class="formats">
    @for(RdfSyntax syntax : RdfSyntax.values())
      <a href="${site.base().page(id)}.${syntax.extension()}">${syntax.label()}</a>
    @endfor
    @if(harvestable)
      <a href="${site.oaiRecord(id)}">Dublin Core</a>
    @endif
  </p>
</aside>
