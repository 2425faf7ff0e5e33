@import org.sonoteca.repository.authorities.AuthorityLoader
@param org.sonoteca.server.view.PageContext site
@param AuthorityLoader.Coverage languages
@param AuthorityLoader.Coverage places
@param java.util.List<String> services
@template.desk.frame(site = site, title = site.say("authorities.title"), content = @`
  <p>${site.say("authorities.hint")}</p>
  <ul>
    <li>${site.say("authorities.languages", languages.loaded(), languages.linked(), languages.named())}</li>
    <li>${site.say("authorities.places", places.loaded(), places.linked(), places.named(), places.placed())}</li>
  </ul>
  @template.desk.upload(site = site, path = "/desk/authorities", label = site.say("authorities.load"))
  <h2>${site.say("matches.title")}</h2>
  <p>${site.say(services.isEmpty() ? "matches.no-service" : "matches.hint")}</p>
  @if(!services.isEmpty())
    <form class="plain narrow matching" method="post" action="${site.url("/desk/matches")}">
      @template.desk.token(site = site)
      <label>${site.say("terms.title")}<select name="kind">@for(String kind : org.sonoteca.vocabularies.Fields.kinds())<option value="${kind}">${site.say("kind." + kind)}</option>@endfor</select></label>
      <label>${site.say("matches.service")}<select name="service">@for(String service : services)<option value="${service}">${service}</option>@endfor</select></label>
      @template.desk.box(label = site.say("matches.type"), name = "type")
      <p><button>${site.say("matches.start")}</button></p>
    </form>
  @endif
`)
