@param org.sonoteca.server.view.PageContext site
@param String key
@param String name
@template.desk.frame(site = site, title = site.say(name.isEmpty() ? "password.first" : "password.title"), state = org.sonoteca.server.site.search.SearchUrlParameters.BLANK.with("key", key).query(), content = @`
  <form class="plain narrow" method="post" action="${site.url(name.isEmpty() ? "/desk/setup" : "/desk/password")}">
    @template.desk.token(site = site)
    <input type="hidden" name="key" value="${key}">
    <label>${site.say("sign-in.name")}<input name="name" value="${name}" autocomplete="username" readonly="${!name.isEmpty()}" required>@if(name.isEmpty())<small>${site.say("people.name-hint")}</small>@endif</label>
    @template.accounts.fresh(site = site)
  </form>
`)
