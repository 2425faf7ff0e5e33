@import org.sonoteca.server.i18n.Language
@param org.sonoteca.server.view.PageContext site
@param String name
@param String in
@param boolean isInFolder
@param String text
!{String here = site.url("/desk/settings/pages");}
@template.desk.frame(site = site, title = site.language().trySay("page." + name).filter(any -> org.sonoteca.server.desk.administration.OwnPageRoutes.PLACED.contains(name)).orElse(name), state = "name=" + name + "&in=" + in, content = @`
  <nav class="pages kinds" aria-label="${site.say("nav.language")}">
    <a href="${here}?name=${name}" aria-current="${in.isEmpty() ? "page" : null}">${site.say("own.every-language")}</a>
    @for(Language language : Language.ALL)
      <a href="${here}?name=${name}&in=${language.code()}" lang="${language.code()}" aria-current="${in.equals(language.code()) ? "page" : null}">${language.say("language.name")}</a>
    @endfor
  </nav>
  @if(isInFolder)
    <p class="notice">${site.say("own.in-folder")}</p>
  @else
    <form class="plain whole" method="post" action="${here}">
      @template.desk.token(site = site)
      <input type="hidden" name="name" value="${name}">
      <input type="hidden" name="in" value="${in}">
      <label>${site.say("files.line")}<textarea class="long" name="text" rows="14" dir="auto">${text}</textarea><small>${site.say("own.markup")}</small></label>
      <p class="formats"><button>${site.say("desk.save")}</button> <a href="${here}">${site.say("desk.cancel")}</a></p>
    </form>
  @endif
`)
