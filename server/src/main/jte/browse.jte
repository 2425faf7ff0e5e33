@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.site.browse.BrowseListRoutes.Overview overview
@param org.sonoteca.server.view.RecordList list
@template.parts.layout(site = site, title = site.say("nav.browse"), state = list.state(), wide = true, head = @`@if(overview.holdings().isOnMap())@template.parts.mapHead(site = site)@endif`, content = @`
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
  @if(overview.collections().total() > list.cards().size())
    <section>
      <h2>${site.say("home.collections")} <small><a href="${site.url("/search?level=collection")}">${site.say("count.records", overview.collections().total())}</a></small></h2>
      @template.parts.cards(site = site, cards = overview.collections().cards())
    </section>
  @endif
  @if(isFirst)@template.parts.whereAndWhen(site = site, holdings = overview.holdings())@endif
  @if(!overview.lists().isEmpty())
    <section id="lists" class="columns">
      <h2>${site.say("browse.lists")}</h2>
      @template.parts.counts(site = site, values = overview.lists())
    </section>
  @endif
  @if(!overview.levels().isEmpty())
    <section class="columns">
      <h2>${site.say("browse.levels")}</h2>
      @template.parts.counts(site = site, values = overview.levels())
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
