@import java.util.List
@import org.sonoteca.server.pages.Site
@import org.sonoteca.sparql.ExampleQuery
@param Site site
@param List<ExampleQuery> examples
@template.parts.layout(site = site, title = "SPARQL", content = @`
  <header class="title"><h1>Query the catalogue</h1></header>
  <p class="lead">SPARQL 1.1, over all that the archive has released.</p>
  <form class="query" method="post" action="${site.url("/sparql")}">
    <label for="query">Query</label>
    <textarea id="query" name="query" rows="13" spellcheck="false" required>${examples.get(0).text()}</textarea>
    <p>
      <button>Run</button>
      <button name="format" value="csv" class="quiet">Download as CSV</button>
    </p>
  </form>
  <div id="result" aria-live="polite"></div>
  <section>
    <h2>Examples</h2>
    @for(ExampleQuery example : examples)
      <details><summary>${example.title()}</summary><pre>${example.text()}</pre></details>
    @endfor
  </section>
  <script src="${site.url("/assets/query.js")}" defer></script>
`)
