@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.desk.service.RecordSelections.Selection selection
@param java.util.List<org.sonoteca.repository.accounts.PlaylistsAndSearches.Playlist> playlists
@template.desk.frame(site = site, title = site.say("keep.title"), state = selection.address().query(), content = @`
  @template.desk.selection(site = site, selection = selection)
  <form class="plain" method="post" action="${site.url("/desk/keep")}">
    @template.desk.token(site = site)
    @template.parts.kept(address = selection.address())
    <label hidden="${playlists.isEmpty()}">${site.say("keep.playlist")}
      <select name="into">
        @for(var playlist : playlists)
          <option value="${playlist.id()}">${playlist.title()}</option>
        @endfor
      </select>
    </label>
    @template.desk.box(label = site.say("keep.new"), name = "title")
    <p><button>${site.say("desk.add")}</button></p>
  </form>
  @if(selection.address().get("record").isEmpty())
    <h2>${site.say("keep.search")}</h2>
    <form class="plain" method="post" action="${site.url("/desk/searches")}">
      @template.desk.token(site = site)
      @template.parts.kept(address = selection.address())
      @template.desk.box(label = site.say("criterion.in-title"), name = "title", value = selection.address().get("q"), required = true)
      <p><button>${site.say("desk.save")}</button></p>
    </form>
  @endif
`)
