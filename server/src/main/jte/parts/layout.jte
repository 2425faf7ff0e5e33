@import gg.jte.Content
@import org.sonoteca.mappings.rdf.RdfSyntax
@import org.sonoteca.server.pages.Site
@param Site site
@param String title
@param String id = ""
@param Content head = null
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title.isEmpty() ? site.name() : title + " · " + site.name()}</title>
  <link rel="stylesheet" href="${site.url("/assets/site.css")}">
  <link rel="icon" href="${site.url("/assets/icon.svg")}">
  <link rel="alternate" type="application/rss+xml" title="Recent changes" href="${site.url("/rss")}">
  @if(head != null)
    ${head}
  @endif
  @if(!id.isEmpty())
    <link rel="cite-as" href="${site.base().resource(id)}">
    @for(RdfSyntax syntax : RdfSyntax.values())
      <link rel="alternate" type="${syntax.mediaType()}" href="${site.base().page(id)}.${syntax.extension()}">
    @endfor
  @endif
</head>
<body>
<header class="masthead">
  <a class="name" href="${site.url("/")}"><img src="${site.url("/assets/icon.svg")}" alt="" width="24" height="24"><bdi>${site.name()}</bdi></a>
  <nav aria-label="For programs">
    <a href="${site.url("/sparql")}">SPARQL</a>
    <a href="${site.url("/oai?verb=Identify")}">OAI-PMH</a>
  </nav>
</header>
<main>
  ${content}
</main>
<footer>
  <span>Published with Sonoteca</span>
  <a href="${site.url("/vocab")}">Vocabulary</a>
  <a href="${site.url("/rss")}">Recent changes</a>
  @if(!site.email().isEmpty())
    <a href="mailto:${site.email()}">Contact</a>
  @endif
</footer>
</body>
</html>
