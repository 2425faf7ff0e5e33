@import java.util.List
@import org.sonoteca.repository.search.SearchFieldGroup
@import org.sonoteca.server.site.search.SearchUrlParameters
@import org.sonoteca.vocabularies.Scheme
@param org.sonoteca.server.view.PageContext site
@param SearchUrlParameters address
@param List<org.sonoteca.server.view.DisplayText> filters
@param SearchUrlParameters kept
@template.parts.layout(site = site, title = site.say("nav.advanced"), state = address.query(), hasSearch = true, content = @`
  <header class="title"><h1>${site.say("nav.advanced")}</h1></header>
  @template.parts.filters(site = site, filters = filters)
  <form class="criteria" action="${site.url("/search")}">
    @template.parts.kept(address = kept)
    <fieldset>
      <legend>${site.say("search.content")}</legend>
      <p><label for="q">${site.say("criterion.q")}</label> <input id="q" name="q" value="${address.get("q")}"></p>
      @for(SearchFieldGroup criterion : List.of(SearchFieldGroup.TITLE, SearchFieldGroup.COLLECTOR, SearchFieldGroup.PLACE, SearchFieldGroup.COMMUNITY, SearchFieldGroup.INSTRUMENT))
        @template.parts.criterion(site = site, address = address, criterion = criterion)
      @endfor
    </fieldset>
    <fieldset class="years">
      <legend>${site.say("search.dates")}</legend>
      @for(String date : SearchUrlParameters.DATES)
        <p><label for="${date}">${site.say("criterion." + date)}</label> <input id="${date}" name="${date}" value="${address.get(date)}" inputmode="numeric" pattern="\d{4}(-\d\d){0,2}" title="1975, 1975-03-21"></p>
      @endfor
      <small>${site.say("search.dates-hint")}</small>
    </fieldset>
    <fieldset>
      <legend>${site.say("search.document")}</legend>
      @template.parts.choice(site = site, address = address, facet = "type", values = org.sonoteca.server.site.search.AdvancedSearchRoute.TYPES)
      @template.parts.choice(site = site, address = address, facet = "playable", values = List.of("yes", "restricted", "no"))
      @template.parts.choice(site = site, address = address, facet = "published", values = List.of("yes", "no"))
      @for(SearchFieldGroup criterion : List.of(SearchFieldGroup.CONTEXT, SearchFieldGroup.CARRIER, SearchFieldGroup.CODE))
        @template.parts.criterion(site = site, address = address, criterion = criterion)
      @endfor
    </fieldset>
    <p class="formats"><button>${site.say("search.title")}</button> <a href="${site.url("/search/advanced")}">${site.say("search.clear")}</a></p>
  </form>
`)
