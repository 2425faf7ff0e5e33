@import java.util.List
@import org.sonoteca.server.view.PageContext
@param PageContext site
@param List<List<String>> terms
@template.parts.layout(site = site, title = site.say("vocabulary.title"), content = @`
  <header class="title"><h1>${site.say("vocabulary.title")}</h1></header>
  <p class="lead">${site.say("vocabulary.lead")}</p>
  <p class="formats"><code>${site.url("/vocab/")}</code> <a href="${site.url("/vocab.ttl")}">Turtle</a> <a href="${site.url("/model")}">${site.say("model.title")}</a></p>
  <dl lang="en" dir="ltr">
    @for(List<String> term : terms)
      <dt id="${term.get(0)}"><code>${term.get(0)}</code></dt>
      <dd>${term.get(1)} <small>${term.get(2)}</small></dd>
    @endfor
  </dl>
`)
