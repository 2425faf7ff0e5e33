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
@param java.util.List<org.sonoteca.server.view.RecordListItem> related
@param java.util.Optional<DisplayText> previous
@param java.util.Optional<DisplayText> next
@template.parts.layout(site = site, title = record.title().text(), id = record.id(), state = list.state(), wide = true, head = @`@template.parts.markup(site = site, markup = markup)<link rel="stylesheet" href="${site.url("/assets/player.css")}">`, content = @`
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
  !{boolean isGroup = record.level().isGroup(); boolean hasTimes = player.hasTimes();}
  <div class="split">
    <div class="first">
      @template.parts.player(site = site, player = player, title = record.title().text())
      @if(!isGroup && !record.facts().isEmpty())<div class="facts">@template.parts.rows(rows = record.facts())</div>@endif
      @if(isGroup && record.descriptions().stream().mapToInt(text -> text.text().length()).sum() > 300)
        <details class="lengthy">
          <summary><span>@for(DisplayText text : record.descriptions())<span class="lead" lang="${text.lang()}" dir="auto">${text.text()}</span>@endfor</span><span class="unfold">${site.say("search.more")}</span></summary>
        </details>
      @else
        @for(DisplayText text : record.descriptions())
          <p class="lead" lang="${text.lang()}" dir="auto">${text.text()}</p>
        @endfor
      @endif
      @if(list.total() > player.segments().size() && (isGroup || player.segments().isEmpty()))
        @template.parts.list(site = site, list = list, heading = site.say("record.contents"))
      @endif
    </div>
    <div class="aside">
      @template.parts.times(site = site, player = player)
      @template.parts.files(site = site, player = player)
      @if(isGroup && !record.facts().isEmpty())<div class="facts">@template.parts.rows(rows = record.facts())</div>@endif
      @template.parts.summary(site = site, summary = summary, count = "count.items", time = record.playingTime())
      @if(!related.isEmpty() && !hasTimes)@template.parts.related(site = site, related = related)@endif
    </div>
    <div class="rest">
      @if(!isGroup && list.total() > player.segments().size() && !player.segments().isEmpty())
        @template.parts.list(site = site, list = list, heading = site.say("record.contents"))
      @endif
      @for(RecordView.Block block : record.blocks())
        <section>
          <h2>${block.label()}</h2>
          @template.parts.rows(rows = block.rows())
        </section>
      @endfor
      @if(!related.isEmpty() && hasTimes)@template.parts.related(site = site, related = related)@endif
      <section class="folded">
        <h2>${site.say("record.views")}</h2>
        @if(!record.technical().isEmpty() || !record.area0().isEmpty())
          <details class="technical">
            <summary>${site.say("record.technical")}</summary>
            @template.parts.rows(rows = record.technical())
            @if(!record.area0().isEmpty())
              <h3>${site.say("record.area0")} <small lang="en">ISBD Area 0</small></h3>
              @template.parts.rows(rows = record.area0())
            @endif
          </details>
        @endif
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
        @template.parts.share(site = site, player = player)
      </section>
      @template.parts.cite(site = site, id = record.id(), citation = markup.citation(), identifiers = markup.identifiers(), formats = markup.formats())
    </div>
  </div>
`)
