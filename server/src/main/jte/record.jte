@import org.sonoteca.server.view.RecordList
@import org.sonoteca.server.view.RecordView
@import org.sonoteca.server.view.DisplayText
@import org.sonoteca.server.view.PageContext
@param PageContext site
@param RecordView record
@param org.sonoteca.server.site.media.Player player
@param org.sonoteca.server.view.RecordPageMetadata markup
@param RecordList list
@param org.sonoteca.server.site.browse.RecordNavigation.Summary summary
@param java.util.Optional<DisplayText> previous
@param java.util.Optional<DisplayText> next
@template.parts.layout(site = site, title = record.title().text(), id = record.id(), state = list.state(), head = @`@template.parts.markup(site = site, markup = markup)<link rel="stylesheet" href="${site.url("/assets/player.css")}">`, content = @`
  <div about="${site.base().resource(record.id())}" prefix="dc: http://purl.org/dc/elements/1.1/ dcterms: http://purl.org/dc/terms/" lang="" hidden>
    @for(var statement : markup.statements())
      @if(statement.href().isEmpty())
        <meta property="${statement.note()}" content="${statement.text()}" lang="${statement.lang()}">
      @else
        <link property="${statement.note()}" href="${statement.href()}">
      @endif
    @endfor
  </div>
  <nav class="trail" aria-label="${site.say("nav.trail")}">
    <ol>
      <li><a href="${site.url("/browse#contents")}">${site.say("nav.holdings")}</a></li>
      @for(DisplayText step : record.trail())
        <li>@template.parts.shown(value = step)</li>
      @endfor
    </ol>
  </nav>
  @if(previous.isPresent() || next.isPresent())
    <nav class="beside" aria-label="${site.say("nav.neighbours")}">
      @if(previous.isPresent())
        <a class="previous" href="${previous.get().href()}" title="${previous.get().text()}">${site.say("nav.previous")}</a>
      @endif
      @if(next.isPresent())
        <a class="next" href="${next.get().href()}" title="${next.get().text()}">${site.say("nav.next")}</a>
      @endif
    </nav>
  @endif
  <header class="title">
    <p class="eyebrow"><span class="kind">${site.say("level." + record.level().word())}</span> <bdi>${record.code()}</bdi></p>
    <h1><bdi lang="${record.title().lang()}">${record.title().text()}</bdi></h1>
    @for(DisplayText title : record.otherTitles())
      <p class="subtitle"><bdi lang="${title.lang()}">${title.text()}</bdi></p>
    @endfor
  </header>
  @if(site.person().isPresent())
    <p><a href="${site.url("/desk/records/" + record.id())}">${site.say(site.person().get().isRoom() ? "desk.open-room" : "desk.open")}</a></p>
  @endif
  @template.parts.player(site = site, player = player)
  @for(DisplayText text : record.descriptions())
    <p class="lead" lang="${text.lang()}" dir="auto">${text.text()}</p>
  @endfor
  @template.parts.files(site = site, player = player)
  @template.parts.summary(site = site, summary = summary, count = "count.items", time = record.playingTime())
  @if(list.total() > player.segments().size())
    @template.parts.list(site = site, list = list, heading = site.say("record.contents"))
  @endif
  @for(RecordView.Block block : record.blocks())
    <section>
      <h2>${block.label()}</h2>
      @template.parts.rows(rows = block.rows())
    </section>
  @endfor
  @if(!record.area0().isEmpty())
    <section>
      <h2>${site.say("record.area0")} <small lang="en">ISBD Area 0</small></h2>
      @template.parts.rows(rows = record.area0())
    </section>
  @endif
  <section>
    <h2>${site.say("record.views")}</h2>
    @for(RecordView.Row card : record.cards())
      <details class="card" open="${record.isCarded() && card.equals(record.cards().get(0))}">
        <summary>${site.say("record.card")} <small><bdi>NMX-R-002</bdi> · ${card.label()}</small></summary>
        @for(DisplayText paragraph : card.values())
          <p lang="${record.isCarded() ? "es" : ""}" dir="auto">${paragraph.text()}</p>
        @endfor
      </details>
    @endfor
    <details class="dublin-core">
      <summary>${site.say("record.dublin-core")}</summary>
      <div dir="ltr">@template.parts.rows(rows = markup.dublinCore())</div>
    </details>
  </section>
  @template.parts.cite(site = site, id = record.id(), citation = markup.citation(), identifiers = markup.identifiers(), formats = markup.formats())
`)
