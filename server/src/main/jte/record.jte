@import org.sonoteca.server.pages.RecordList
@import org.sonoteca.server.pages.RecordView
@import org.sonoteca.server.pages.Shown
@import org.sonoteca.server.pages.Site
@param Site site
@param RecordView record
@param org.sonoteca.server.listening.Player player
@param org.sonoteca.server.pages.RecordMarkup markup
@param RecordList list
@template.parts.layout(site = site, title = record.title().text(), id = record.id(), head = @`@template.parts.markup(site = site, markup = markup)<link rel="stylesheet" href="${site.url("/assets/player.css")}">`, content = @`
  <div about="${site.base().resource(record.id())}" prefix="dc: http://purl.org/dc/elements/1.1/ dcterms: http://purl.org/dc/terms/" lang="" hidden>
    @for(var statement : markup.statements())
      @if(statement.href().isEmpty())
        <meta property="${statement.note()}" content="${statement.text()}" lang="${statement.lang()}">
      @else
        <link property="${statement.note()}" href="${statement.href()}">
      @endif
    @endfor
  </div>
  <nav class="trail" aria-label="Place in the archive">
    <ol>
      <li><a href="${site.url("/")}">Holdings</a></li>
      @for(Shown step : record.trail())
        <li>@template.parts.shown(value = step)</li>
      @endfor
    </ol>
  </nav>
  <header class="title">
    <p class="eyebrow"><span class="kind">${record.level().word()}</span> <bdi>${record.code()}</bdi></p>
    <h1 lang="${record.title().lang()}" dir="auto">${record.title().text()}</h1>
    @for(Shown title : record.otherTitles())
      <p class="subtitle" lang="${title.lang()}" dir="auto">${title.text()}</p>
    @endfor
  </header>
  @template.parts.player(site = site, player = player)
  @for(Shown text : record.descriptions())
    <p class="lead" lang="${text.lang()}" dir="auto">${text.text()}</p>
  @endfor
  @template.parts.files(player = player)
  @if(list.total() > player.segments().size())
    @template.parts.list(list = list, heading = "Contents")
  @endif
  @for(RecordView.Block block : record.blocks())
    <section>
      <h2>${block.label()}</h2>
      <dl>
        @for(RecordView.Row row : block.rows())
          <dt>${row.label()}</dt>
          @for(Shown value : row.values())
            <dd>@template.parts.shown(value = value)</dd>
          @endfor
        @endfor
      </dl>
    </section>
  @endfor
  @if(!record.cards().isEmpty())
    <section>
      <h2>Catalogue card <small>NMX-R-002</small></h2>
      @for(RecordView.Row card : record.cards())
        <details class="card" open="${card.equals(record.cards().get(0))}">
          <summary>${card.label()}</summary>
          @for(Shown paragraph : card.values())
            <p lang="es">${paragraph.text()}</p>
          @endfor
        </details>
      @endfor
    </section>
  @endif
  @template.parts.cite(site = site, id = record.id(), identifiers = markup.identifiers(), formats = markup.formats())
`)
