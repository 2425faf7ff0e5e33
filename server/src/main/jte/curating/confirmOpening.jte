@import org.sonoteca.repository.openings.AccessOpening
@param org.sonoteca.server.view.PageContext site
@param java.util.List<AccessOpening> openings
@param String action
@param org.sonoteca.server.site.search.SearchUrlParameters posted
@template.desk.frame(site = site, title = site.say("opening.ask"), content = @`
  <p class="notice" role="status">${site.say("outcome.preview")}</p>
  @template.curating.openings(site = site, openings = openings)
  <p>${site.say("opening.warning")}</p>
  <form class="formats actions" method="post" action="${action}">
    @template.desk.token(site = site)
    @template.parts.kept(address = posted)
    <input type="hidden" name="reopen" value="${AccessOpening.digest(openings)}">
    <button>${site.say("opening.confirm")}</button>
    <a href="${site.url("/desk")}">${site.say("desk.cancel")}</a>
  </form>
`)
