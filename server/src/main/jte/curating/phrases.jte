@import org.sonoteca.catalogue.access.Access
@param org.sonoteca.server.view.PageContext site
@param java.util.List<String> phrases
@param String action
@param org.sonoteca.server.site.search.SearchUrlParameters hidden
@if(!phrases.isEmpty())
  <h2>${site.say("import.phrases")}</h2>
  <p>${site.say("import.phrases-hint")}</p>
  <form class="plain phrases" method="post" action="${action}">
    @template.desk.token(site = site)
    @template.parts.kept(address = hidden)
    @for(String phrase : phrases)
      <label><q dir="auto">${phrase}</q>
        <select name="phrase">
          <option value="">${site.say("matches.later")}</option>
          @for(Access access : Access.values())<option value="${phrase}=${access.word()}">${site.say("access." + access.word())}</option>@endfor
          <option value="${phrase}=unstated">${site.say("import.no-restriction")}</option>
        </select>
      </label>
    @endfor
    <p><button class="quiet">${site.say("import.again")}</button></p>
  </form>
@endif
