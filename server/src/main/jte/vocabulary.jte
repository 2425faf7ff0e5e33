@import java.util.List
@import org.sonoteca.server.pages.Site
@param Site site
@param List<List<String>> terms
@template.parts.layout(site = site, title = "Vocabulary", content = @`
  <header class="title"><h1>Vocabulary</h1></header>
  <p class="lead">Records use Dublin Core, RDA, ISBD and the MARC relators wherever those have a term. These are the rest, under ${site.url("/vocab/")}.</p>
  <p><a href="${site.url("/vocab.ttl")}">As Turtle</a></p>
  <dl>
    @for(List<String> term : terms)
      <dt id="${term.get(0)}"><code>${term.get(0)}</code></dt>
      <dd>${term.get(1)} <small>${term.get(2)}</small></dd>
    @endfor
  </dl>
`)
