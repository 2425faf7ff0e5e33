@import org.sonoteca.server.view.PageContext
@import org.sonoteca.server.site.search.SearchUrlParameters
@param PageContext site
@param SearchUrlParameters address = org.sonoteca.server.site.search.SearchUrlParameters.BLANK
<form class="box" role="search" action="${site.url("/search")}">
  <span class="field"><input type="search" name="q" value="${address.get("q")}" dir="${address.get("q").isEmpty() ? null : "auto"}" placeholder="${site.say("search.prompt")}" aria-label="${site.say("search.title")}" data-suggest="${site.url("/suggest")}" data-label="${site.say("search.suggestions")}"></span>
  @template.parts.kept(address = address.without("q", "page"))
  <button>${site.say("search.title")}</button>
</form>
