@import org.sonoteca.server.view.DisplayText
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.view.EntityView entity
@param org.sonoteca.server.site.browse.RecordNavigation.Summary summary
@param org.sonoteca.server.view.RecordList list
@param java.util.List<DisplayText> narrower
@template.parts.layout(site = site, title = entity.name().text(), id = entity.entity().id(), state = list.state(), wide = true, content = @`
  <nav class="trail" aria-label="${site.say("nav.trail")}">
    <ol>
      <li><a href="${site.url("/browse")}">${site.say("nav.browse")}</a></li>
      @for(DisplayText step : summary.broader())
        <li>@template.parts.shown(value = step)</li>
      @endfor
    </ol>
  </nav>
  <header class="title">
    <p class="eyebrow"><span class="kind">${entity.kind()}</span> ${entity.entity().code().orElse("")}</p>
    <h1><bdi lang="${entity.name().lang()}">${entity.name().text()}</bdi></h1>
    @if(!entity.otherNames().isEmpty())
      <p class="subtitle names">@for(DisplayText name : entity.otherNames()) <span><bdi lang="${name.lang()}">${name.text()}</bdi></span>@endfor</p>
    @endif
  </header>
  @for(var note : entity.described().all(org.sonoteca.vocabularies.Fields.TERM_NOTE))
    <p class="lead" lang="${DisplayText.of(note, "").lang()}" dir="auto">${note.text()}</p>
  @endfor
  @if(!entity.relations(site.base(), narrower).isEmpty())
    @template.parts.rows(rows = entity.relations(site.base(), narrower))
  @endif
  @if(site.may(org.sonoteca.server.security.Right.CURATE) && entity.entity().point().isEmpty())
    <p><a href="${site.url("/desk/terms/" + entity.entity().id())}">${site.say("desk.open")}</a></p>
  @endif
  <div class="split">
    <div class="first">@template.parts.list(site = site, list = list, heading = site.say("entity.records"))</div>
    <div class="aside">@template.parts.summary(site = site, summary = summary, count = "count.records")</div>
    <div class="rest">@template.parts.cite(site = site, id = entity.entity().id())</div>
  </div>
`)
