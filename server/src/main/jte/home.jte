@import java.util.Optional
@import org.sonoteca.server.view.CustomPages
@param org.sonoteca.server.view.PageContext site
@param Optional<CustomPages.Text> text
@param org.sonoteca.server.site.browse.HomeRoute.Overview overview
@param boolean isEmpty
@template.parts.layout(site = site, title = "", hasSearch = true, wide = true, head = @`@if(overview.holdings().isOnMap())@template.parts.mapHead(site = site)@endif`, content = @`
  <div class="welcome">
    <header class="title home">
      @if(site.logo().isPresent())
        <img class="logo" src="${site.logo().get()}" alt="">
      @endif
      <h1><bdi>${text.map(CustomPages.Text::title).filter(own -> !own.isEmpty()).orElse(site.heading())}</bdi></h1>
      @if(text.isPresent())
        <div class="prose" lang="${text.get().language()}" dir="auto">$unsafe{text.get().html()}</div>
      @else
        <p class="lead" dir="auto">${site.description().isEmpty() ? site.say("home.welcome") : site.description()}</p>
      @endif
      @template.parts.box(site = site)
    </header>
    @if(!overview.figures().isEmpty())
      <ul class="figures">
        @for(var figure : overview.figures())
          <li><a href="${figure.href().isEmpty() ? null : figure.href()}"><b>${figure.text()}</b> ${figure.note()}</a></li>
        @endfor
      </ul>
    @endif
  </div>
  @if(isEmpty)
    <p class="notice">${site.say("home.empty")}</p>
  @endif
  @if(!overview.collections().cards().isEmpty())
    <section id="contents">
      <h2>${site.say("home.collections")} <small><a href="${site.url("/browse#contents")}">${site.say("home.all-holdings")}</a></small></h2>
      @template.parts.cards(site = site, cards = overview.collections().cards())
    </section>
  @endif
  @if(!overview.recordings().isEmpty())
    <section class="paired">
      <h2>${site.say("home.listen")} <small><a href="${site.url("/search?playable=yes&level=item")}">${site.say("home.all-playable")}</a></small></h2>
      @template.parts.entries(site = site, entries = overview.recordings())
    </section>
  @endif
  @template.parts.whereAndWhen(site = site, holdings = overview.holdings())
  @if(!overview.ways().isEmpty())
    <section>
      <h2>${site.say("home.explore")} <small><a href="${site.url("/browse#lists")}">${site.say("browse.lists")}</a></small></h2>
      <div class="ways">
        @for(var way : overview.ways())
          <div>
            <h3>${way.label()}</h3>
            @template.parts.counts(site = site, values = way.values(), more = way.more())
          </div>
        @endfor
      </div>
    </section>
  @elseif(!isEmpty && overview.collections().cards().isEmpty())
    <p><a href="${site.url("/browse#contents")}">${site.say("home.all-holdings")}</a></p>
  @endif
`)
