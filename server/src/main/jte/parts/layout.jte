@import gg.jte.Content
@import org.sonoteca.mappings.rdf.RdfSyntax
@import org.sonoteca.server.i18n.Language
@import org.sonoteca.server.view.PageContext
@param PageContext site
@param String title
@param String id = ""
@param String state = ""
@param boolean wide = false
@param boolean hasSearch = false
@param boolean indexed = true
@param Content head = null
@param Content content
<!DOCTYPE html>
<html lang="${site.language().code()}" dir="${site.language().direction()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title.isEmpty() ? site.heading() : title + " · " + site.heading()}</title>
  @if(!indexed)
    <meta name="robots" content="noindex">
  @endif
  <link rel="stylesheet" href="${site.url("/assets/site.css")}">
  <link rel="stylesheet" href="${site.url("/assets/finding.css")}">
  @if(site.hasOwnColour())<link rel="stylesheet" href="${site.url("/assets/theme.css")}">@endif
  <link rel="stylesheet" href="${site.url("/assets/print.css")}" media="print">
  <link rel="icon" href="${site.logo().orElse(site.url("/assets/icon.svg"))}">
  <link rel="alternate" type="application/rss+xml" title="${site.say("nav.recent")}" href="${site.url("/rss")}">
  <script type="module" src="${site.url("/assets/suggest.js")}"></script>
  <script type="module" src="${site.url("/assets/lists.js")}"></script>
  <script type="module" src="${site.url("/assets/listening.js")}"></script>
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
<a class="skip" href="#content">${site.say("nav.skip")}</a>
<header class="masthead">
  <a class="name" href="${site.url("/")}"><img src="${site.logo().orElse(site.url("/assets/icon.svg"))}" alt="" height="28"><bdi>${site.heading()}</bdi></a>
  @if(!hasSearch)
    @template.parts.box(site = site)
  @endif
  <nav aria-label="${site.say("nav.main")}">
    <a href="${site.url("/browse")}">${site.say("nav.browse")}</a>
    <a href="${site.url("/map")}">${site.say("nav.map")}</a>
    <a href="${site.url("/pages/about")}">${site.say("nav.about")}</a>
    <a href="${site.url("/pages/contact")}">${site.say("page.contact")}</a>
    <a href="${site.url("/pages/data")}">${site.say("page.data")}</a>
    @if(site.person().isPresent())
      <a href="${site.url("/desk")}">${site.say(site.person().get().isRoom() ? "desk.room" : "desk.title")}</a>
    @endif
    <details class="languages">
      <summary title="${site.say("nav.language")}">${site.say("language.name")}</summary>
      <ul>
        @for(Language language : Language.ALL)
          <li><a href="?${state}${state.isEmpty() ? "" : "&"}lang=${language.code()}" lang="${language.code()}" hreflang="${language.code()}" rel="nofollow" aria-current="${language.equals(site.language()) ? "true" : null}">${language.say("language.name")}</a></li>
        @endfor
      </ul>
    </details>
  </nav>
</header>
<main id="content" class="${wide ? "wide" : null}">
  ${content}
</main>
<aside class="dock" aria-label="${site.say("player.recording")}" data-preparing="${site.say("player.preparing")}" data-failed="${site.say("player.failed")}" hidden>
  <p><a dir="auto"></a> <small role="status"></small></p>
  <button class="quiet" type="button" aria-label="${site.say("player.close")}">×</button>
</aside>
@template.parts.acknowledgement(site = site)
<footer>
  @for(var text : site.footer().stream().toList())
    <div class="own" lang="${text.language()}" dir="auto">@if(!text.title().isEmpty())<p><b>${text.title()}</b></p>@endif$unsafe{text.html()}</div>
  @endfor
  <a href="${site.url("/pages/help")}">${site.say("page.help")}</a>
  @if(site.hasPage("legal"))
    <a href="${site.url("/pages/legal")}">${site.say("page.legal")}</a>
  @endif
  <a href="${site.url("/search/advanced")}">${site.say("nav.advanced")}</a>
  <a href="${site.url("/rss")}">${site.say("nav.recent")}</a>
  @if(site.person().isEmpty())
    <a href="${site.url("/desk/sign-in")}" rel="nofollow">${site.say("sign-in.title")}</a>
  @endif
  <span>${site.say("nav.credit")}</span>
</footer>
</body>
</html>
