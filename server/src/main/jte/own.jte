@import java.util.List
@param org.sonoteca.server.view.PageContext site
@param String name
@param String title
@param java.util.Optional<org.sonoteca.server.view.CustomPages.Text> text
@template.parts.layout(site = site, title = title, content = @`
  <header class="title"><h1><bdi>${title}</bdi></h1></header>
  @if(text.isPresent())
    <div class="prose" lang="${text.get().language()}" dir="auto">$unsafe{text.get().html()}</div>
  @elseif(name.equals("contact") && site.email().isEmpty())
    <p class="lead">${site.say("page.no-address")}</p>
  @elseif(name.equals("contact"))
    <p class="lead">${site.say("page.write")}</p>
    <p class="lead"><a href="mailto:${site.email()}">${site.email()}</a></p>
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
