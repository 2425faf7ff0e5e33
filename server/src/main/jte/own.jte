@import java.util.List
@param org.sonoteca.server.view.PageContext site
@param String name
@param String title
@param java.util.Optional<org.sonoteca.server.view.CustomPages.Text> text
@template.parts.layout(site = site, title = title, content = @`
  <header class="title"><h1><bdi>${title}</bdi></h1></header>
  @if(text.isPresent())
    <div class="prose" lang="${text.get().language()}" dir="auto">$unsafe{text.get().html()}</div>
  @elseif(name.equals("about"))
    <p class="lead" dir="auto">${site.description().isEmpty() ? site.say("home.welcome") : site.description()}</p>
    <p class="prose">${site.say("page.about-text", site.heading())}</p>
    <p class="formats"><a href="${site.url("/browse")}">${site.say("nav.browse")}</a> <a href="${site.url("/pages/help")}">${site.say("help.title")}</a> <a href="${site.url("/pages/contact")}">${site.say("page.contact")}</a></p>
  @elseif(name.equals("contact") && site.email().isEmpty())
    <p class="lead">${site.say("page.no-address")}</p>
  @elseif(name.equals("contact"))
    <p class="lead">${site.say("page.write")}</p>
    <p class="lead"><a href="mailto:${site.email()}">${site.email()}</a></p>
  @endif
  @if(name.equals("data"))
    <p class="lead">${site.say("home.programs")}</p>
    <ul class="offers">
      <li><h2>${site.say("home.query")}</h2><p>${site.say("data.query")}</p><a href="${site.url("/sparql")}" dir="ltr">${site.url("/sparql")}</a> <small dir="ltr">SPARQL 1.1</small></li>
      <li><h2>${site.say("home.harvest")}</h2><p>${site.say("data.harvest")}</p><a href="${site.url("/oai?verb=Identify")}" dir="ltr">${site.url("/oai")}</a> <small dir="ltr">OAI-PMH 2.0</small></li>
      <li><h2>${site.say("home.download")}</h2><p>${site.say("data.download")}</p><a href="${site.url("/dump.nt.gz")}">${site.say("home.dump")}</a> <small dir="ltr">N-Triples · <a href="${site.url("/dataset.ttl")}">VoID, DCAT</a></small></li>
      <li><h2>${site.say("data.link")}</h2><p>${site.say("data.link-text")}</p><a href="${site.url("/model")}">${site.say("model.title")}</a></li>
    </ul>
  @endif
  @if(name.equals("help"))
    <section>
      <h2>${site.say("help.title")}</h2>
      <p>${site.say("help.words")}</p>
      <dl>
        @for(String key : List.of("phrase", "beginning", "exclusion", "year"))
          <dt><kbd>${site.say("help." + key + ".example")}</kbd></dt>
          <dd>${site.say("help." + key)}</dd>
        @endfor
      </dl>
      <p>${site.say("help.places")}</p>
      <p>${site.say("help.listening")}</p>
    </section>
  @endif
`)
