@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.site.browse.BrowseListRoutes.Listing listing
!{String title = site.say("list." + listing.facet().word()); String url = site.url("/browse/" + listing.facet().word()); var address = listing.address();}
@template.parts.layout(site = site, title = title, state = address.with("page", String.valueOf(listing.paging().page())).query(), content = @`
  <nav class="trail" aria-label="${site.say("nav.trail")}"><ol><li><a href="${site.url("/browse")}">${site.say("nav.browse")}</a></li></ol></nav>
  <header class="title"><h1>${title} <small>${site.say("count.entries", listing.paging().total())}</small></h1></header>
  @template.parts.filters(site = site, filters = listing.filters())
  <form class="arrange" action="${url}">
    @template.parts.kept(address = listing.search())
    <input type="search" name="name" value="${address.get("name")}" placeholder="${site.say("list.find")}" aria-label="${site.say("list.find")}">
    <select name="order" aria-label="${site.say("search.sort")}">
      <option value="name">${site.say("list.by-name")}</option>
      <option value="count" selected="${address.has("order", "count")}">${site.say("list.by-count")}</option>
    </select>
    <button class="quiet">${site.say("search.apply")}</button>
  </form>
  <ul class="terms">
    @for(var line : listing.lines())
      <li>
        <span>
          @template.parts.shown(value = line.name())
          @if(!line.namesakes().isEmpty())
            <small class="namesakes">@for(var other : line.namesakes())<span>@template.parts.shown(value = other)</span>@endfor</small>
          @endif
        </span>
        <a class="count" href="${line.count().href()}" aria-label="${line.count().note()}">${line.count().text()}</a>
      </li>
    @endfor
  </ul>
  @template.parts.paging(site = site, paging = listing.paging())
`)
