@import java.util.List
@import org.sonoteca.mappings.rdf.RdfSyntax
@import org.sonoteca.server.view.DisplayText
@import org.sonoteca.server.view.PageContext
@param PageContext site
@param String id
@param String citation = ""
@param List<String> identifiers = java.util.List.of()
@param List<DisplayText> formats = java.util.List.of()
<section class="cite">
  <h2>${site.say("record.cite")}</h2>
  <dl>
    @if(!citation.isEmpty())
      <dt>${site.say("record.citation")}</dt>
      <dd class="citation" dir="auto">${citation}</dd>
      <dd class="formats"><a href="${site.base().page(id)}.bib" download>BibTeX</a> <a href="${site.base().page(id)}.ris" download>RIS</a></dd>
    @endif
    <dt>${site.say("record.address")}</dt>
    <dd><a href="${site.base().resource(id)}" dir="ltr">${site.base().resource(id)}</a></dd>
    @for(String identifier : identifiers)
      <dd><a href="${identifier}" dir="ltr">${identifier}</a></dd>
    @endfor
    <dt>${site.say("record.formats")}</dt>
    <dd class="formats" lang="en">
      @for(RdfSyntax syntax : RdfSyntax.values())
        <a href="${site.base().page(id)}.${syntax.extension()}">${syntax.label()}</a>
      @endfor
      @for(DisplayText format : formats)
        <a href="${format.href()}">${format.text()}</a>
      @endfor
    </dd>
  </dl>
</section>
