@param org.sonoteca.server.view.PageContext site
@param long records
@param String path
@param org.sonoteca.server.site.search.SearchUrlParameters posted
@param boolean changesIdentifiers
@template.desk.frame(site = site, title = site.say("republish.title"), content = @`
  <p class="lead">${site.say("republish.text", records)}</p>
  @if(changesIdentifiers)<p class="errors">${site.say("republish.identifiers")}</p>@endif
  <form class="formats actions" method="post" action="${site.url(path)}">
    @template.desk.token(site = site)
    @template.parts.kept(address = posted)
    <button name="confirmed">${site.say("republish.confirm")}</button>
    <a href="${site.url(path)}">${site.say("desk.cancel")}</a>
  </form>
`)
