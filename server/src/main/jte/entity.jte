@import org.sonoteca.server.pages.EntityView
@import org.sonoteca.server.pages.RecordList
@import org.sonoteca.server.pages.Shown
@import org.sonoteca.server.pages.Site
@param Site site
@param EntityView entity
@param RecordList list
@template.parts.layout(site = site, title = entity.name().text(), id = entity.entity().id(), content = @`
  <header class="title">
    <p class="eyebrow"><span class="kind">${entity.kind()}</span> ${entity.entity().code().orElse("")}</p>
    <h1 lang="${entity.name().lang()}" dir="auto">${entity.name().text()}</h1>
    @for(Shown name : entity.otherNames())
      <p class="subtitle" lang="${name.lang()}" dir="auto">${name.text()}</p>
    @endfor
  </header>
  @template.parts.list(list = list, heading = "Named in")
  @template.parts.cite(site = site, id = entity.entity().id())
`)
