@import org.sonoteca.server.pages.RecordList
@import org.sonoteca.server.pages.Site
@param Site site
@param String holdings
@param RecordList list
@template.parts.layout(site = site, title = "", content = @`
  <header class="title home">
    <h1 dir="auto">${site.name()}</h1>
    @if(!site.description().isEmpty())
      <p class="lead" dir="auto">${site.description()}</p>
    @endif
    <p class="holdings">${holdings.isEmpty() ? "Nothing has been published yet." : holdings}</p>
  </header>
  @template.parts.list(list = list, heading = "Holdings")
  <section>
    <h2>For aggregators and researchers</h2>
    <dl>
      <dt>Harvest</dt>
      <dd><a href="${site.url("/oai?verb=Identify")}">${site.url("/oai")}</a> <small>OAI-PMH 2.0</small></dd>
      <dt>Query</dt>
      <dd><a href="${site.url("/sparql")}">${site.url("/sparql")}</a> <small>SPARQL 1.1</small></dd>
      <dt>Download</dt>
      <dd><a href="${site.url("/dump.nt.gz")}">All public data</a> <small>N-Triples, described in <a href="${site.url("/dataset.ttl")}">VoID and DCAT</a></small></dd>
      <dt>Link</dt>
      <dd>Each record, person, place and term has a lasting address, given on its page.</dd>
    </dl>
  </section>
`)
