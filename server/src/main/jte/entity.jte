@import org.sonoteca.server.pages.Shown
@param org.sonoteca.server.pages.Site site
@param org.sonoteca.server.pages.EntityView entity
@param org.sonoteca.server.browsing.Surroundings.Summary summary
@param org.sonoteca.server.pages.RecordList list
@param java.util.List<Shown> narrower
@template.parts.layout(site = site, title = entity.name().text(), id = entity.entity().id(), state = list.state(), content = @`
  <nav class="trail" aria-label="${site.say("nav.trail")}">
    <ol>
      <li><a href="${site.url("/browse")}">${site.say("nav.browse")}</a></li>
      @for(Shown step : summary.broader())
        <li>@template.parts.shown(value = step)</li>
      @endfor
    </ol>
  </nav>
  <header class="title">
    <p class="eyebrow"><span class="kind">${entity.kind()}</span> ${entity.entity().code().orElse("")}</p>
    <h1><bdi lang="${entity.name().lang()}">${entity.name().text()}</bdi></h1>
    @if(!entity.otherNames().isEmpty())
      <p class="subtitle names">@for(Shown name : entity.otherNames()) <span><bdi lang="${name.lang()}">${name.text()}</bdi></span>@endfor</p>
    @endif
  </header>
  @for(var note : entity.described().all(org.sonoteca.vocabularies.Fields.TERM_NOTE))
    <p class="lead" lang="${Shown.of(note, "").lang()}" dir="auto">${note.text()}</p>
  @endfor
  @if(!entity.relations(site.base(), narrower).isEmpty())
    @template.parts.rows(rows = entity.relations(site.base(), narrower))
  @endif
  @if(site.may(org.sonoteca.server.accounts.Right.CURATE) && entity.entity().point().isEmpty())
    <p><a href="${site.url("/desk/terms/" + entity.entity().id())}">${site.say("desk.open")}</a></p>
  @endif
  @template.parts.summary(site = site, summary = summary, count = "count.records")
  @template.parts.list(site = site, list = list, heading = site.say("entity.records"))
  @template.parts.cite(site = site, id = entity.entity().id())
`)
