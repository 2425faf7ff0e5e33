@import java.util.List
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.site.search.SearchUrlParameters address
@param List<org.sonoteca.server.view.DisplayText> filters
@param List<org.sonoteca.server.site.browse.MapRoutes.Continent> continents
@param int points
@param String tiles
@template.parts.layout(site = site, title = site.say("nav.map"), state = address.query(), wide = true, head = @`@template.parts.mapHead(site = site)`, content = @`
  <header class="title"><h1>${site.say("nav.map")}</h1></header>
  @template.parts.filters(site = site, filters = filters)
  @if(continents.isEmpty() && points == 0)
    <p class="notice">${site.say("map.none")}</p>
  @endif
  @template.parts.map(site = site, marks = address.at(site.url("/map.json")), tiles = tiles)
  <p class="formats credit">
    <small>${site.say("map.outlines")}</small>
    @if(!tiles.isEmpty())
      <a href="https://www.openstreetmap.org/copyright">${site.say("map.tiles")}</a>
    @endif
  </p>
  @for(var continent : continents)
    <section id="m49-${continent.code()}" class="columns">
      <h2>${continent.name()}</h2>
      @template.parts.counts(site = site, values = continent.countries())
    </section>
  @endfor
`)
