@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.view.RecordList list
@param String heading
@if(list.total() > 0)
  <section id="contents">
    <h2>${heading} <small>${site.say("count.records", list.total())}</small></h2>
    @if(!list.cards().isEmpty())@template.parts.cards(site = site, cards = list.cards())@endif
    @if(!list.entries().isEmpty())@template.parts.entries(site = site, entries = list.entries())@endif
    @template.parts.paging(site = site, paging = list.paging())
  </section>
@endif
