@import java.util.List
@import org.sonoteca.repository.accounts.PlaylistsAndSearches
@import org.sonoteca.server.security.Right
@param org.sonoteca.server.view.PageContext site
@param List<org.sonoteca.server.view.RecordListItem> permitted
@param java.util.Optional<org.sonoteca.server.desk.records.DashboardBuilder.Dashboard> dashboard
@param List<PlaylistsAndSearches.Playlist> playlists
@param List<PlaylistsAndSearches.SavedSearch> searches
@param List<org.sonoteca.server.desk.records.DeskRoutes.Change> mine
@param List<org.sonoteca.server.desk.records.DeskRoutes.Change> others
@template.desk.frame(site = site, title = site.say(site.may(Right.OWN) ? "desk.title" : "desk.room"), content = @`
  @template.desk.finder(site = site)
  @if(dashboard.isPresent())@template.desk.dashboard(site = site, dashboard = dashboard.get())@endif
  @if(!permitted.isEmpty())
    <h2>${site.say("desk.permitted")}</h2>
    @template.parts.entries(site = site, entries = permitted)
  @endif
  @if(site.may(Right.KEEP))
    <div class="halves">
      @if(!playlists.isEmpty())
        <section>
          <h2>${site.say("keep.playlists")}</h2>
          <ul class="lines">
            @for(var playlist : playlists)
              <li><a href="${site.url("/desk/playlists/" + playlist.id())}" dir="auto">${playlist.title()}</a></li>
            @endfor
          </ul>
        </section>
      @endif
      @if(!searches.isEmpty())
        <section>
          <h2>${site.say("keep.searches")}</h2>
          <ul class="lines">
            @for(var search : searches)
              <li><a href="${site.url("/search?" + search.query())}" dir="auto">${search.title()}</a> @template.desk.button(site = site, path = "/desk/searches", label = site.say("desk.remove"), name = "delete", value = search.id())</li>
            @endfor
          </ul>
        </section>
      @endif
      @template.desk.changes(site = site, heading = site.say("desk.mine"), changes = mine)
      @template.desk.changes(site = site, heading = site.say("desk.others"), changes = others)
    </div>
  @endif
`)
