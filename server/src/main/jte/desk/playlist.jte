@import org.sonoteca.server.security.Right
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.repository.accounts.PlaylistsAndSearches.Playlist playlist
@param java.util.List<java.util.Map.Entry<String, org.sonoteca.server.view.RecordListItem>> entries
!{String path = "/desk/playlists/" + playlist.id();}
@template.desk.frame(site = site, title = playlist.title(), content = @`
  <p class="lead" dir="auto">${playlist.description()}</p>
  @template.parts.entries(site = site, entries = entries.stream().map(entry -> entry.getValue()).toList())
  <p class="formats">
    @if(site.may(Right.CONTRIBUTE))<a href="${site.url("/desk/sheet.csv?playlist=" + playlist.id())}">${site.say("search.sheet")}</a>@endif
    @if(site.may(Right.CURATE))<a href="${site.url("/desk/bulk?playlist=" + playlist.id())}">${site.say("bulk.title")}</a>@endif
  </p>
  <h2>${site.say("keep.order")}</h2>
  <form method="post" action="${site.url(path)}">
    @template.desk.token(site = site)
    <ul class="lines alone">
      @for(var entry : entries)
        <li>
          <bdi>${entry.getValue().title().text()}</bdi>
          <span class="formats"><button name="raise" value="${entry.getKey()}">${site.say("keep.up")}</button> <button name="remove" value="${entry.getKey()}">${site.say("desk.remove")}</button></span>
        </li>
      @endfor
    </ul>
  </form>
  <h2>${site.say("keep.playlist")}</h2>
  <form class="plain" method="post" action="${site.url(path)}">
    @template.desk.token(site = site)
    @template.desk.box(label = site.say("criterion.in-title"), name = "title", value = playlist.title(), required = true)
    @template.desk.box(label = org.sonoteca.vocabularies.Fields.DESCRIPTION.label(site.language().code()), name = "description", value = playlist.description())
    <p class="formats"><button>${site.say("desk.save")}</button> <button class="quiet" name="delete">${site.say("desk.delete")}</button></p>
  </form>
`)
