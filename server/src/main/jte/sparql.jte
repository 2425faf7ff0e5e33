@import org.sonoteca.sparql.ExampleSparqlQuery
@param org.sonoteca.server.view.PageContext site
@template.parts.layout(site = site, title = "SPARQL", wide = true, head = @`
  <link rel="stylesheet" href="${site.url("/assets/lib/yasgui.min.css")}">
  <link rel="stylesheet" href="${site.url("/assets/workbench.css")}">
  <script defer src="${site.url("/assets/lib/yasgui.min.js")}"></script>
  <script type="module" src="${site.url("/assets/workbench.js")}"></script>
`, content = @`
  <header class="title"><h1>${site.say("sparql.title")}</h1></header>
  <p class="lead">${site.say("sparql.lead")}</p>
  <form class="query" method="post" action="${site.url("/sparql")}">
    <label for="query">${site.say("sparql.query")}</label>
    <textarea id="query" name="query" rows="13" dir="ltr" spellcheck="false">${ExampleSparqlQuery.ALL.get(0).text(site.base(), java.util.Map.of())}</textarea>
    <div id="editor" dir="ltr"></div>
    <p class="formats">
      <button>${site.say("sparql.run")}</button>
      <button name="format" value="csv" class="quiet">${site.say("search.sheet")}</button>
      <a href="${site.url("/model")}">${site.say("model.title")}</a>
      <small role="status" data-running="${site.say("sparql.running")}" data-keys="${site.say("sparql.keys")}"></small>
    </p>
  </form>
  <section id="result" dir="ltr" lang="en" aria-label="${site.say("sparql.result")}" hidden></section>
  @template.parts.library(site = site)
  @template.parts.prefixes(site = site)
`)
