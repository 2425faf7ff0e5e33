@import java.util.List
@import org.sonoteca.server.site.search.SearchUrlParameters
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.site.sparql.QueryLibraryRoutes.Question question
!{String title = site.say("query." + question.query().name()); String url = site.url("/queries/" + question.query().name());}
@template.parts.layout(site = site, title = title, state = question.values().query(), wide = true, indexed = false, content = @`
  <nav class="trail" aria-label="${site.say("nav.trail")}"><ol><li><a href="${site.url("/sparql")}">${site.say("sparql.title")}</a></li></ol></nav>
  <header class="title"><h1>${title}</h1></header>
  @if(!question.query().parameters().isEmpty())
    <form class="arrange" action="${url}">
      @for(var parameter : question.query().parameters())
        <label>${site.say("parameter." + parameter.name())} <input name="${parameter.name()}" value="${question.values().get(parameter.name())}" size="${parameter.type().equals("text") ? 28 : 7}" dir="auto"></label>
      @endfor
      <button>${site.say("sparql.run")}</button>
    </form>
  @endif
  <details class="source">
    <summary>${site.say("sparql.query")}</summary>
    <pre dir="ltr" tabindex="0">${question.text()}</pre>
  </details>
  <p class="formats">
    <a href="${site.url("/sparql")}#${SearchUrlParameters.BLANK.with("query", question.text()).query()}">${site.say("sparql.edit")}</a>
    @for(String format : List.of("CSV", "TSV", "JSON", "XML"))
      <a href="${question.values().with("format", format.toLowerCase(java.util.Locale.ROOT)).at(url)}" rel="nofollow">${format}</a>
    @endfor
  </p>
  <h2>${site.say("sparql.result")} @if(question.refusal().isEmpty())<small>${site.say("count.rows", question.total())}</small>@endif</h2>
  @if(!question.refusal().isEmpty())
    <p class="notice" lang="en">${question.refusal()}</p>
  @elseif(question.total() > 0)
    <div class="scroll" role="region" tabindex="0" aria-label="${site.say("sparql.result")}">
      <table>
        <thead><tr>@for(String column : question.columns())<th lang="en">${column}</th>@endfor</tr></thead>
        <tbody>
          @for(var row : question.rows())
            <tr>@for(var cell : row)<td>@template.parts.shown(value = cell)</td>@endfor</tr>
          @endfor
        </tbody>
      </table>
    </div>
    @if(question.total() > question.rows().size())
      <p class="notice">${site.say("sparql.first-rows", question.rows().size())}</p>
    @endif
  @endif
  @template.parts.library(site = site)
`)
