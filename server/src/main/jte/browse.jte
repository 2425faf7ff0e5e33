@import java.util.List
@import org.sonoteca.server.view.DisplayText
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.site.browse.HoldingsOverview holdings
@param List<DisplayText> levels
@param List<DisplayText> lists
@param org.sonoteca.server.view.RecordList list
@template.parts.layout(site = site, title = site.say("nav.browse"), state = list.state(), wide = true, head = @`@if(holdings.isOnMap() && list.paging().page() == 1)@template.parts.mapHead(site = site)@endif`, content = @`
  <header class="title"><h1>${site.say("nav.browse")}</h1></header>
  @if(list.total() == 0)
    <p class="notice">${site.say("home.empty")}</p>
  @endif
  <%-- Thousands of loose items would push the lists of names out of sight, so the first page has them last. --%>
  !{boolean isFirst = list.paging().page() == 1; boolean hasLooseLast = isFirst && !list.entries().isEmpty();}
  @if(!hasLooseLast)
    @template.parts.list(site = site, list = list, heading = site.say("nav.holdings"))
  @elseif(!list.cards().isEmpty())
    <section id="contents">
      <h2>${site.say("nav.holdings")}</h2>
      @template.parts.cards(site = site, cards = list.cards())
    </section>
  @endif
  <%-- A few fonds at the top would hide the collections in them. --%>
  @if(list.cards().size() < 4 && holdings.collectionCount() > list.cards().size() && isFirst)
    <section>
      <h2>${site.say("home.collections")} <small><a href="${site.url("/search?level=collection")}">${site.say("count.records", holdings.collectionCount())}</a></small></h2>
      @template.parts.cards(site = site, cards = holdings.collections())
    </section>
  @endif
  @if(isFirst)@template.parts.whereAndWhen(site = site, holdings = holdings)@endif
  @if(!lists.isEmpty())
    <section id="lists" class="columns">
      <h2>${site.say("browse.lists")}</h2>
      @template.parts.counts(site = site, values = lists)
    </section>
  @endif
  @if(!levels.isEmpty())
    <section class="columns">
      <h2>${site.say("browse.levels")}</h2>
      @template.parts.counts(site = site, values = levels)
    </section>
  @endif
  @if(hasLooseLast)
    <section id="${list.cards().isEmpty() ? "contents" : null}" class="paired">
      <h2>${site.say("browse.loose")}</h2>
      @template.parts.entries(site = site, entries = list.entries())
      @template.parts.paging(site = site, paging = list.paging())
    </section>
  @endif
`)
