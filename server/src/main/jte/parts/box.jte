@import org.sonoteca.server.pages.Site
@import org.sonoteca.server.searching.Address
@param Site site
@param Address address = org.sonoteca.server.searching.Address.BLANK
<form class="box" role="search" action="${site.url("/search")}">
  <span class="field"><input type="search" name="q" value="${address.get("q")}" dir="${address.get("q").isEmpty() ? null : "auto"}" placeholder="${site.say("search.prompt")}" aria-label="${site.say("search.title")}" data-suggest="${site.url("/suggest")}" data-label="${site.say("search.suggestions")}"></span>
  @template.parts.kept(address = address.without("q", "page"))
  <button>${site.say("search.title")}</button>
</form>
