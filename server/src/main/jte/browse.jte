@import java.util.List
@import org.sonoteca.server.view.DisplayText
@param org.sonoteca.server.view.PageContext site
@param List<DisplayText> levels
@param List<DisplayText> lists
@param org.sonoteca.server.view.RecordList list
@template.parts.layout(site = site, title = site.say("nav.browse"), state = list.state(), content = @`
  <header class="title"><h1>${site.say("nav.browse")}</h1></header>
  @if(list.total() == 0)
    <p class="notice">${site.say("home.empty")}</p>
  @endif
  @if(!levels.isEmpty())
    <section class="columns">
      <h2>${site.say("browse.levels")}</h2>
      @template.parts.counts(site = site, values = levels)
    </section>
  @endif
  @if(!lists.isEmpty())
    <section class="columns">
      <h2>${site.say("browse.lists")}</h2>
      @template.parts.counts(site = site, values = lists)
    </section>
  @endif
  @template.parts.list(site = site, list = list, heading = site.say("nav.holdings"))
`)
