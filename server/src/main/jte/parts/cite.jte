@import java.util.List
@import org.sonoteca.mappings.rdf.RdfSyntax
@import org.sonoteca.server.pages.Shown
@import org.sonoteca.server.pages.Site
@param Site site
@param String id
@param List<String> identifiers = java.util.List.of()
@param List<Shown> formats = java.util.List.of()
<aside class="cite">
  <h2>Cite and reuse</h2>
  <p><a href="${site.base().resource(id)}">${site.base().resource(id)}</a></p>
  @for(String identifier : identifiers)
    <p><a href="${identifier}">${identifier}</a></p>
  @endfor
  <p class="formats">
    @for(RdfSyntax syntax : RdfSyntax.values())
      <a href="${site.base().page(id)}.${syntax.extension()}">${syntax.label()}</a>
    @endfor
    @for(Shown format : formats)
      <a href="${format.href()}">${format.text()}</a>
    @endfor
  </p>
</aside>
