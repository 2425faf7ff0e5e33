@import java.util.Optional
@import org.sonoteca.server.site.browse.HomeRoute
@import org.sonoteca.server.view.CustomPages
@import org.sonoteca.server.view.RecordList
@import org.sonoteca.server.view.PageContext
@param PageContext site
@param Optional<CustomPages.Text> text
@param HomeRoute.Overview overview
@param RecordList list
@template.parts.layout(site = site, title = "", hasSearch = true, content = @`
  <header class="title home">
    @if(site.logo().isPresent())
      <img class="logo" src="${site.logo().get()}" alt="">
    @endif
    <h1><bdi>${text.map(CustomPages.Text::title).filter(own -> !own.isEmpty()).orElse(site.heading())}</bdi></h1>
    @if(text.isPresent())
      <div class="prose" lang="${text.get().language()}" dir="auto">$unsafe{text.get().html()}</div>
    @elseif(!site.description().isEmpty())
      <p class="lead" dir="auto">${site.description()}</p>
    @endif
    @template.parts.box(site = site)
    <p class="formats">
      <a href="${site.url("/search/advanced")}">${site.say("nav.advanced")}</a>
      <a href="${site.url("/browse")}">${site.say("browse.lists")}</a>
      <a href="${site.url("/map")}">${site.say("home.map")}</a>
    </p>
  </header>
  @if(list.total() == 0)
    <p class="notice">${site.say("home.empty")}</p>
  @endif
  @if(!overview.figures().isEmpty())
    <ul class="figures">
      @for(var figure : overview.figures())
        <li><a href="${figure.href().isEmpty() ? null : figure.href()}"><b>${figure.text()}</b> ${figure.note()}</a></li>
      @endfor
    </ul>
  @endif
  @if(!overview.recordings().isEmpty())
    <section>
      <h2>${site.say("home.listen")} <small><a href="${site.url("/search?playable=yes&level=item")}">${site.say("home.all-playable")}</a></small></h2>
      @template.parts.entries(site = site, entries = overview.recordings())
    </section>
  @endif
  @if(!overview.ways().isEmpty())
    <section>
      <h2>${site.say("home.explore")}</h2>
      <div class="ways">
        @for(var way : overview.ways())
          <div>
            <h3>${way.label()}</h3>
            @template.parts.counts(site = site, values = way.values(), more = way.more())
          </div>
        @endfor
      </div>
    </section>
  @endif
  @if(list.total() > 0)
    <section id="contents">
      <h2>${site.say("nav.holdings")} <small><a href="${site.url("/browse#contents")}">${site.say("count.records", list.total())}</a></small></h2>
      @template.parts.entries(site = site, entries = list.entries().stream().limit(6).toList())
    </section>
  @endif
  <section>
    <h2>${site.say("home.programs")}</h2>
    <dl>
      <dt>${site.say("home.query")}</dt>
      <dd><a href="${site.url("/sparql")}" dir="ltr">${site.url("/sparql")}</a> <small dir="ltr">SPARQL 1.1</small></dd>
      <dt>${site.say("home.harvest")}</dt>
      <dd><a href="${site.url("/oai?verb=Identify")}" dir="ltr">${site.url("/oai")}</a> <small dir="ltr">OAI-PMH 2.0</small></dd>
      <dt>${site.say("home.download")}</dt>
      <dd><a href="${site.url("/dump.nt.gz")}">${site.say("home.dump")}</a> <small dir="ltr">N-Triples · <a href="${site.url("/dataset.ttl")}">VoID, DCAT</a></small></dd>
    </dl>
  </section>
`)
