@param org.sonoteca.server.view.PageContext site
@param String words
@param java.util.List<org.sonoteca.repository.ledger.Revision> records
@param org.sonoteca.server.http.Paging paging
@template.desk.frame(site = site, title = site.say("nav.holdings"), state = org.sonoteca.server.site.search.SearchUrlParameters.BLANK.with("q", words).query(), content = @`
  @template.desk.finder(site = site, words = words)
  <h2>${site.say("count.records", paging.total())}</h2>
  @template.desk.records(site = site, records = records)
  @template.parts.paging(site = site, paging = paging)
`)
