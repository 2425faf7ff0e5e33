@import org.sonoteca.server.security.Right
@import org.sonoteca.server.site.search.SearchUrlParameters
@param org.sonoteca.server.view.PageContext site
@param SearchUrlParameters address = org.sonoteca.server.site.search.SearchUrlParameters.BLANK
<div class="asking">
  <form class="box" action="${site.url("/desk/find")}">
    <span class="field"><input type="search" name="q" value="${address.get("q")}" placeholder="${site.say(site.may(Right.CURATE) ? "desk.find-staff" : "desk.find-hint")}" aria-label="${site.say("desk.find")}"></span>
    @template.parts.kept(address = address.without("q", "page"))
    <button>${site.say("search.title")}</button>
  </form>
  @if(site.may(Right.CONTRIBUTE))<a href="${site.url("/desk/new")}">${site.say("desk.new")}</a>@endif
</div>
