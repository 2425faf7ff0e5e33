@param org.sonoteca.server.view.PageContext site
@param String here
<nav class="pages kinds" aria-label="${site.say("settings.title")}">
  @for(String tab : "settings settings/pages settings/sets backups people".split(" "))
    <a href="${site.url("/desk/" + tab)}" aria-current="${tab.equals(here) ? "page" : null}">${site.say(tab.equals("settings") ? "settings.archive" : tab.replace("settings/pages", "own").replace("settings/", "") + ".title")}</a>
  @endfor
</nav>
