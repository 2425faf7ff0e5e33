@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.site.browse.HoldingsOverview holdings
<div class="where-and-when">
  @if(holdings.isOnMap())
    <section>
      <h2>${site.say("home.where")} <small><a href="${site.url("/map")}">${site.say("home.map")}</a></small></h2>
      @template.parts.map(site = site, marks = site.url("/map.json"), isInset = true)
    </section>
  @endif
  @if(!holdings.decades().isEmpty())
    <section>
      <h2>${site.say("search.dates")}</h2>
      @template.parts.decades(site = site, decades = holdings.decades())
    </section>
  @endif
</div>
