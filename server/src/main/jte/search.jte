@import org.sonoteca.server.site.search.SearchUrlParameters
@import org.sonoteca.server.site.search.SearchResults
@param org.sonoteca.server.view.PageContext site
@param SearchResults results
!{SearchUrlParameters address = results.address();}
@template.parts.layout(site = site, title = address.get("q").isEmpty() ? site.say("search.title") : address.get("q"), state = address.query(), wide = true, hasSearch = true, indexed = false, content = @`
  <div class="asking">
    @template.parts.box(site = site, address = address)
    <a href="${address.without("page").at(site.url("/search/advanced"))}">${site.say("nav.advanced")}</a>
  </div>
  @template.parts.filters(site = site, filters = results.filters())
  @if(results.isPartial())
    <p class="notice">${site.say("search.partial")}</p>
  @endif
  <div class="found">
    @if(!results.groups().isEmpty())
      <details class="facets" open>
        <summary>${site.say("search.narrow")}</summary>
        @for(var group : results.groups())
          <details open="${group.isOpen()}">
            <summary>${group.label()}</summary>
            @template.parts.counts(site = site, values = group.values(), more = group.more())
          </details>
        @endfor
      </details>
    @endif
    <div class="results">
      <div class="toolbar">
        <h1>${site.say("count.results", results.total())}</h1>
        @if(results.total() > 0)
          <form class="arrange" action="${site.url("/search")}">
            @template.parts.kept(address = address.conditions())
            <label>${site.say("search.sort")}
              <select name="sort">
                @for(var order : SearchUrlParameters.ORDERS)
                  <option value="${order.word()}" selected="${order == address.order()}">${site.say("order." + order.word())}</option>
                @endfor
              </select>
            </label>
            <label>${site.say("search.size")}
              <select name="size">
                @for(int size : SearchUrlParameters.SIZES)
                  <option selected="${size == address.size()}">${size}</option>
                @endfor
              </select>
            </label>
            <button class="quiet">${site.say("search.apply")}</button>
          </form>
        @endif
      </div>
      @if(results.correction().isPresent())
        <p class="correction">${site.say("search.correction")} @template.parts.shown(value = results.correction().get())</p>
      @endif
      @if(results.total() == 0)
        <p>${site.say("search.none")}</p>
        <p><a href="${site.url("/pages/help")}">${site.say("help.title")}</a></p>
      @else
        @template.parts.entries(site = site, entries = results.entries())
        @template.parts.paging(site = site, paging = results.paging())
        @if(results.total() > SearchResults.DEEPEST && results.paging().page() == results.paging().pages())
          <p class="notice">${site.say("search.deep", SearchResults.DEEPEST)}</p>
        @endif
        <p class="formats onward">
          <a href="${address.without("page", "size").at(site.url("/search.csv"))}" rel="nofollow">${site.say("search.sheet")}</a>
          <a href="${address.conditions().at(site.url("/map"))}">${site.say("search.on-map")}</a>
          @if(site.may(org.sonoteca.server.security.Right.KEEP))
            <a href="${address.conditions().at(site.url("/desk/keep"))}">${site.say("keep.both")}</a>
          @endif
          @if(site.may(org.sonoteca.server.security.Right.CURATE))
            <a href="${address.conditions().at(site.url("/desk/bulk"))}">${site.say("bulk.title")}</a>
          @endif
        </p>
      @endif
    </div>
  </div>
`)
