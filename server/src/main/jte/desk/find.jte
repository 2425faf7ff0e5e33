@import org.sonoteca.server.security.Right
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.site.search.SearchResults results
!{var address = results.address(); var selection = address.conditions().with(org.sonoteca.server.desk.service.StaffSearch.MARK, "yes"); boolean isStaff = site.may(Right.CURATE);}
@template.desk.frame(site = site, title = site.say("nav.holdings"), state = address.query(), wide = isStaff, content = @`
  @template.desk.finder(site = site, address = address)
  @template.parts.filters(site = site, filters = results.filters())
  @if(results.isPartial())<p class="notice">${site.say("search.partial")}</p>@endif
  <div class="found">
    @if(isStaff)
      <details class="facets" open>
        <summary>${site.say("search.narrow")}</summary>
        @for(var group : results.groups())
          <details open="${group.isOpen()}">
            <summary>${group.label()}</summary>
            @template.parts.counts(site = site, values = group.values(), more = group.more())
          </details>
        @endfor
        <details open>
          <summary>${site.say("facet.missing")}</summary>
          <form class="arrange" action="${site.url("/desk/find")}">
            @template.parts.kept(address = address.without("missing", "page"))
            <select name="missing" aria-label="${site.say("facet.missing")}">@template.curating.fields(site = site, fields = org.sonoteca.vocabularies.Fields.all().stream().filter(field -> !field.computed()).toList(), chosen = address.get("missing").isEmpty() ? "recorded" : address.get("missing"))</select>
            <button class="quiet">${site.say("search.apply")}</button>
          </form>
        </details>
      </details>
    @endif
    <div class="results">
      <div class="toolbar">
        <h2>${site.say("count.records", results.total())}</h2>
        @if(isStaff && results.total() > 0 && !address.conditions().parameters().isEmpty())
          <p class="formats">
            <a href="${selection.at(site.url("/desk/bulk"))}">${site.say("bulk.title")}</a>
            <a href="${selection.at(site.url("/desk/sheet.csv"))}">${site.say("search.sheet")}</a>
          </p>
        @endif
      </div>
      @template.parts.entries(site = site, entries = results.entries())
      @template.parts.paging(site = site, paging = results.paging())
    </div>
  </div>
`)
