@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.catalogue.access.AccessBadge access
<span class="badge" data-state="${access.word()}">${site.say("access." + access.word())}</span>
