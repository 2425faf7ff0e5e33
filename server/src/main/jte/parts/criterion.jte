@import org.sonoteca.repository.search.SearchFieldGroup
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.site.search.SearchUrlParameters address
@param SearchFieldGroup criterion
!{String list = criterion.facet().filter(facet -> !facet.kind().isEmpty()).map(facet -> facet.word()).orElse(null);}
<p>
  <label for="${criterion.word()}">${site.say("criterion." + criterion.word())}</label>
  <span class="field"><input id="${criterion.word()}" name="${criterion.word()}" value="${address.get(criterion.word())}" data-suggest="${list == null ? null : site.url("/suggest")}" data-list="${list}" data-label="${list == null ? null : site.say("search.suggestions")}"></span>
</p>
